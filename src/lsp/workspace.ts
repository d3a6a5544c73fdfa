import { namesImportedBy } from "../text/importable.ts";
import { success, type Result } from "../text/result.ts";
import { folderOf, isPsamathe, isScilla } from "../text/source-file.ts";
import { Disk, entriesOf, searchFolders, type Search } from "./disk.ts";
import type { Document } from "./document.ts";
import { nameOfUri } from "./file-names.ts";
import { OpenDocuments } from "./open-documents.ts";
import { Sources } from "./sources.ts";

const LIBRARY = ".scillib";

/** Finds the files that a question needs. An open file's text wins over the disk's. */
export class Workspace {
  readonly open = new OpenDocuments();
  /** The names of the client's folders. */
  readonly folders = new Set<string>();
  /** The names of the folders that have Scilla libraries, in the order in which they count. */
  readonly libraryFolders: string[] = [];
  private readonly disk = new Disk();
  /** By the folder that each starts from. */
  private readonly searches = new Map<string, Search>();

  /** Files may have come or gone. */
  forgetSearches(): void {
    this.searches.clear();
  }

  /** The document, and what it imports, itself or through others. */
  importsOf(document: Document): Sources {
    if (!nameOfUri(document.uri)) return new Sources(document);
    if (isScilla(document)) return new Sources(document, this.librariesOf(document));
    const { found, isComplete } = this.follow(document, []);
    // The checker suggests another file for one that is missing.
    return new Sources(document, found, isComplete ? [] : this.search(document).names);
  }

  /** With the names of all files that it could import. */
  choicesFor(document: Document): Sources {
    if (!isInProject(document)) return this.importsOf(document);
    this.forgetSearches();
    return new Sources(document, this.follow(document, []).found, this.search(document).names);
  }

  /** With all files that might import it. */
  projectOf(document: Document): Sources {
    if (!isInProject(document)) return this.importsOf(document);
    this.forgetSearches();
    const { names, isComplete } = this.search(document);
    return new Sources(document, this.follow(document, names).found, [], isComplete);
  }

  private find(name: string): Result<Document> | undefined {
    const open = this.open.named(name);
    return open ? success(open) : this.disk.read(name);
  }

  /** The named files, and all that they and the document import. */
  private follow(
    document: Document,
    names: readonly string[],
  ): { found: Map<string, Result<Document>>; isComplete: boolean } {
    const found = new Map<string, Result<Document>>();
    const queue = new Set([...namesImportedBy(document), ...names]);
    let isComplete = true;
    for (const name of queue) {
      if (name === document.name) continue;
      const file = isPsamathe({ name }) ? this.find(name) : undefined;
      if (file) found.set(name, file);
      else isComplete = false;
      if (file?.ok) for (const next of namesImportedBy(file.value)) queue.add(next);
    }
    return { found, isComplete };
  }

  private search({ name }: Document): Search {
    const own = folderOf(name);
    const search =
      this.searches.get(own) ??
      searchFolders([own, ...[...this.folders].map((each) => `${each}/`)]);
    this.searches.set(own, search);
    const open = this.open.all().filter(isInProject);
    return { ...search, names: [...new Set([...open.map((each) => each.name), ...search.names])] };
  }

  /** A library is known by one word, so only those that a text mentions are read. */
  private librariesOf(document: Document): Map<string, Result<Document>> {
    const available = new Map<string, string>();
    const open = this.open.all().map(({ name }) => name);
    const folders = [folderOf(document.name), ...this.libraryFolders.map((each) => `${each}/`)];
    for (const folder of folders.toReversed()) {
      const saved = entriesOf(folder).map(({ name }) => folder + name);
      for (const name of [...saved, ...open])
        if (folderOf(name) === folder && name.endsWith(LIBRARY))
          available.set(name.slice(folder.length, -LIBRARY.length), name);
    }
    const found = new Map<string, Result<Document>>();
    const texts = available.size > 0 ? [document.text] : [];
    for (const text of texts) {
      for (const word of new Set(text.match(/\b[A-Z]\w*/g))) {
        const name = available.get(word);
        if (name === undefined || name === document.name || found.has(name)) continue;
        const file = this.find(name);
        if (file) found.set(name, file);
        if (file?.ok) texts.push(file.value.text);
      }
    }
    return found;
  }
}

function isInProject(document: Document): boolean {
  return isPsamathe(document) && nameOfUri(document.uri) !== undefined;
}
