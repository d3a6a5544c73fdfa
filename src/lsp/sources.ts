import type { Location } from "vscode-languageserver";
import type { SpanInAnyFile } from "../text/diagnostic.ts";
import { areSameFiles } from "../text/importable.ts";
import { importedFile, importedPaths, normalPath } from "../text/imports.ts";
import type { ImportableFile } from "../text/language-service.ts";
import type { Result } from "../text/result.ts";
import { folderOf, isPsamathe, type SourceFile } from "../text/source-file.ts";
import type { Document } from "./document.ts";

/** The files around a document, by their whole names. */
export interface Surroundings {
  readonly found?: ReadonlyMap<string, Result<Document>>;
  /** Files of which the name is enough. */
  readonly unread?: readonly string[];
  /** The libraries that a Scilla expression sees. */
  readonly shared?: readonly string[];
  /** False if a search stopped at its limit. */
  readonly isWhole?: boolean;
}

/**
 * A document and the files around it, as a language is given them. Their names start at the folder
 * that holds them all, because messages quote them.
 */
export class Sources {
  readonly file: SourceFile;
  readonly others: readonly ImportableFile[];
  readonly isWhole: boolean;
  /** Why each file that is there could not be read. */
  readonly unreadable: ReadonlyMap<string, string>;
  private readonly documents: ReadonlyMap<string, Document>;

  constructor(
    readonly document: Document,
    { found = new Map(), unread = [], shared = [], isWhole = true }: Surroundings = {},
  ) {
    this.isWhole = isWhole;
    const read = [...found.values()].flatMap((file) => (file.ok ? [file.value] : []));
    const named = unread.filter((name) => name !== document.name && !found.has(name));
    const root = commonFolder([
      ...[document.name, ...found.keys(), ...named].map(folderOf),
      ...[document, ...read].flatMap(foldersPassedBy),
    ]);
    const short = (name: string): string => name.slice(root.length);
    this.file = { name: short(document.name), text: document.text };
    this.others = [
      ...read.map(({ name, text }) => ({
        name: short(name),
        text,
        isShared: shared.includes(name),
      })),
      ...named.map((name) => ({ name: short(name), text: "" })),
    ];
    this.unreadable = new Map(
      [...found].flatMap(([name, file]) => (file.ok ? [] : [[short(name), file.message]])),
    );
    this.documents = new Map([document, ...read].map((each) => [short(each.name), each]));
  }

  /** Without a name, it is the one that was asked about. */
  documentNamed(name: string | undefined): Document | undefined {
    return name === undefined ? this.document : this.documents.get(name);
  }

  locationsOf(places: readonly SpanInAnyFile[]): Location[] {
    return places.flatMap((place) => {
      const document = this.documentNamed(place.file);
      return document ? { uri: document.uri, range: document.rangeOf(place) } : [];
    });
  }

  hasSameOthersAs({ others, unreadable }: Sources): boolean {
    const causes = (map: Sources["unreadable"]): string => JSON.stringify([...map]);
    return areSameFiles(this.others, others) && causes(this.unreadable) === causes(unreadable);
  }
}

/** A path such as `../here/a.flow` leaves a folder and comes back, so the names must start above. */
function foldersPassedBy({ name, text }: SourceFile): string[] {
  return (isPsamathe({ name }) ? importedPaths(text) : []).flatMap((path) => {
    const upwards = /^(?:\.\.\/)+/.exec(normalPath(path));
    return upwards ? folderOf(importedFile(name, `${upwards[0]}file`)) : [];
  });
}

function commonFolder([first = "", ...rest]: readonly string[]): string {
  let common = first;
  for (const folder of rest)
    while (!folder.startsWith(common)) common = folderOf(common.slice(0, -1));
  return common;
}
