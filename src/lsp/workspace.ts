import { namesImportedBy } from "../text/importable.ts";
import { success, type Result } from "../text/result.ts";
import { extensionOf, folderOf, isPsamathe, isScilla } from "../text/source-file.ts";
import { baseNameOf, stemOf } from "../workspace/file-names.ts";
import { Disk, entriesOf, searchFolders, type Search } from "./disk.ts";
import type { Document } from "./document.ts";
import { nameOfUri } from "./file-names.ts";
import { OpenDocuments } from "./open-documents.ts";
import { Sources, type Surroundings } from "./sources.ts";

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
    return new Sources(document, { found, unread: isComplete ? [] : this.search(document).names });
  }

  /** With the names of all files that it could import. */
  choicesFor(document: Document): Sources {
    if (!isInProject(document)) return this.importsOf(document);
    this.forgetSearches();
    const { found } = this.follow(document, []);
    return new Sources(document, { found, unread: this.search(document).names });
  }

  /** With all files that might import it. */
  projectOf(document: Document): Sources {
    if (!isInProject(document)) return this.importsOf(document);
    this.forgetSearches();
    const { names, isComplete } = this.search(document);
    return new Sources(document, {
      found: this.follow(document, names).found,
      isWhole: isComplete,
    });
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
  private librariesOf(document: Document): Surroundings {
    const inFolders = this.libraryFolders.flatMap((each) => this.librariesIn(`${each}/`));
    const isExpression = extensionOf(document.name) === ".scilexp";
    const all = [...(isExpression ? [] : this.librariesIn(folderOf(document.name))), ...inFolders];
    // Reversed, since the first of a name wins.
    const byWord = new Map(all.toReversed().map((name) => [wordOf(name), name]));
    const wordsIn = (text: string): string[] => text.match(/\b[A-Z]\w*/g) ?? [];
    const seen = isExpression ? inFolders.map(wordOf) : undefined;
    const words = new Set(seen ?? (all.length > 0 ? wordsIn(document.text) : []));
    const found = new Map<string, Result<Document>>();
    for (const word of words) {
      const name = byWord.get(word);
      const file = name !== undefined && name !== document.name && this.find(name);
      if (!file) continue;
      found.set(name, file);
      if (file.ok) for (const next of wordsIn(file.value.text)) words.add(next);
    }
    return { found, shared: seen?.flatMap((word) => byWord.get(word) ?? []) };
  }

  /** Saved or not. A Mac leaves hidden files such as `._Utils.scillib` beside the real ones. */
  private librariesIn(folder: string): string[] {
    const saved = entriesOf(folder).map(({ name }) => folder + name);
    const open = this.open.all().map(({ name }) => name);
    return [...new Set([...saved, ...open])]
      .filter((name) => folderOf(name) === folder && /^[^.].*\.scillib$/.test(baseNameOf(name)))
      .toSorted();
  }
}

function wordOf(library: string): string {
  return stemOf(baseNameOf(library));
}

function isInProject(document: Document): boolean {
  return isPsamathe(document) && nameOfUri(document.uri) !== undefined;
}
