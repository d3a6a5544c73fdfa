import type { SourceLocation } from "../../text/span.ts";
import type * as Ast from "../syntax/ast.ts";
import type { ParsedFile } from "./files.ts";
import { Namespace } from "./namespace.ts";
import { importedTwice } from "./problems/imports.ts";
import type { Problem } from "./problems/problem.ts";

/** The namespace of each file, which sees those of the files that it imports. `files` have their imports first. */
export function namespacesOf(
  files: readonly ParsedFile[],
  report: (diagnostic: Problem) => void,
): Namespace[] {
  const namespaces = new Map<ParsedFile, Namespace>();
  for (const file of files) {
    const namespace = new Namespace(file.syntax.declarations, report);
    namespace.lacksImport = file.lacksImport;
    const seen = new Map<string, { name: Ast.Name; by: SourceLocation }>();
    /** `by` is the import that brings it in. A clash within one import is that file's own error. */
    const note = (imported: Namespace, by?: SourceLocation): void => {
      for (const [key, name] of topLevelNames(imported)) {
        const first = seen.get(key);
        if (!first) seen.set(key, { name, by: by ?? name.span });
        else if (first.by !== by) report(importedTwice(by ?? name.span, first.name, name));
      }
    };
    const brought = new Set<Namespace>();
    for (const { file: imported, span } of file.imports) {
      for (const each of namespaces.get(imported)?.chain.toReversed() ?? []) {
        if (!brought.has(each)) note(each, span);
        brought.add(each);
      }
    }
    note(namespace);
    namespace.bringIn([...brought]);
    namespaces.set(file, namespace);
  }
  return [...namespaces.values()];
}

/** By keys that are equal for names that clash. A type and a routine may share a name. */
function topLevelNames({ types, ownContracts, routines }: Namespace): [string, Ast.Name][] {
  return [
    ...types.values(),
    ...ownContracts.flatMap(({ contract }) => contract ?? []),
    ...[...routines.values()].flat(),
  ].map(({ kind, name }) => [kind === "routine" ? `${name.text}()` : name.text, name]);
}
