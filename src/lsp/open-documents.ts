import type { Range, TextDocumentItem } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { extensionOf, isPsamathe, isScilla } from "../text/source-file.ts";
import { Document } from "./document.ts";
import { nameOfUri } from "./file-names.ts";

const EXTENSIONS = new Map([
  ["psamathe", ".flow"],
  ["scilla", ".scilla"],
  ["scillib", ".scillib"],
  ["scilexp", ".scilexp"],
]);

export interface TextChange {
  /** Without it, `text` is the whole document. */
  readonly range?: Range | null;
  readonly text: string;
}

interface Entry {
  readonly name: string;
  readonly written: TextDocument;
  document?: Document;
}

/** The texts that the client has open, saved or not. */
export class OpenDocuments {
  /** By the name of the file, or else by the URI. The last to be changed comes last. */
  private readonly entries = new Map<string, Entry>();

  /** Ignores a text in another language. */
  open({ uri, languageId, version, text }: TextDocumentItem): void {
    const name = sourceName(uri, languageId);
    if (!name) return;
    const written = TextDocument.create(uri, languageId, version, text);
    this.entries.set(keyOf(uri), { name, written });
  }

  change(uri: string, version: number, changes: readonly TextChange[]): void {
    const entry = this.entries.get(keyOf(uri));
    if (!entry) return;
    const { name, written } = entry;
    for (const { range, text } of changes) {
      const change = range ? { range: within(written, range), text } : { text };
      TextDocument.update(written, [change], version);
    }
    this.close(uri);
    this.entries.set(keyOf(uri), { name, written });
  }

  close(uri: string): void {
    this.entries.delete(keyOf(uri));
  }

  atUri(uri: string): Document | undefined {
    return this.named(keyOf(uri));
  }

  named(name: string): Document | undefined {
    const entry = this.entries.get(name);
    return entry && documentOf(entry);
  }

  /** The last to be changed comes first. */
  all(): Document[] {
    return [...this.entries.values()].map(documentOf).toReversed();
  }
}

function keyOf(uri: string): string {
  return nameOfUri(uri) ?? uri;
}

function documentOf(entry: Entry): Document {
  const { name, written } = entry;
  return (entry.document ??= new Document(written.uri, name, written.getText(), written.version));
}

/** The languages go by a name's extension, so a text that lacks one gets that of its `languageId`. */
function sourceName(uri: string, languageId: string): string | undefined {
  const name = nameOfUri(uri) ?? `untitled${extensionOf(uri.replace(/[?#].*/, ""))}`;
  if (isPsamathe({ name }) || isScilla({ name })) return name;
  const extension = EXTENSIONS.get(languageId);
  return extension && name + extension;
}

/** The library loses count of the lines if a change reaches beyond them. */
function within(written: TextDocument, { start, end }: Range): Range {
  return {
    start: written.positionAt(written.offsetAt(start)),
    end: written.positionAt(written.offsetAt(end)),
  };
}
