import { extensionOf, folderOf } from "../../../text/source-file.ts";
import type { SourceLocation } from "../../../text/span.ts";
import { closestName } from "../../../text/suggest.ts";
import { quoted as quotedText } from "../../../text/words.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Name } from "../../syntax/ast.ts";
import { error, labels, replacement } from "./problem.ts";
import type { Problem } from "./problem.ts";
export function unknownImport(
  { value, span }: Ast.Written<string>,
  near: Iterable<string>,
): Problem {
  const meant = closestName(value, near) ?? [...near].find((each) => isSameBase(each, value));
  return error("unknown-import", span, `There is no file ${quotedText(value)} to import.`, {
    label: "not found",
    hint:
      meant === undefined
        ? "The path starts at the folder of this file, and has `/` between its parts."
        : `Did you mean ${quotedText(meant)}?`,
    fix: meant === undefined ? undefined : replacement(span, JSON.stringify(meant)),
  });
}

function isSameBase(a: string, b: string): boolean {
  return a.slice(folderOf(a).length) === b.slice(folderOf(b).length);
}

export function notImportable({ value, span }: Ast.Written<string>): Problem {
  if (value.trim() === "")
    return error("unknown-import", span, "This import names no file.", {
      hint: 'Write its path between the quotes: `import "tokens.flow"`.',
    });
  const lacksEnding = extensionOf(value) === "" && /\w$/.test(value);
  return error("unknown-import", span, "Only `.flow` files can be imported.", {
    hint: lacksEnding
      ? "Write the file's whole name."
      : "To call a contract that is written in Solidity, declare an `interface` for it.",
    fix: lacksEnding ? replacement(span, JSON.stringify(`${value}.flow`)) : undefined,
  });
}

export function absoluteImport({ span }: Ast.Written<string>): Problem {
  return error("unknown-import", span, "The path of an import starts at the folder of this file.", {
    hint: 'Write it as `"tokens.flow"`, `"lib/tokens.flow"` or `"../tokens.flow"`.',
  });
}

export function importCircle(files: readonly string[], span: SourceLocation): Problem {
  return error(
    "recursion",
    span,
    `Files import each other in a circle: ${files.map(quotedText).join(" imports ")}.`,
    { hint: "Move what they share into a third file, and import that from both." },
  );
}

export function tooMuchImported(span: SourceLocation, files: number, megabytes: number): Problem {
  return error(
    "limit",
    span,
    `A program can have at most ${files} files, with ${megabytes} MB in all.`,
  );
}

/** `span` is the declaration or the `import` in this file that brings in the second one. */
export function importedTwice(span: SourceLocation, first: Name, second: Name): Problem {
  const isOwn = span === second.span;
  return error(
    "duplicate-name",
    span,
    isOwn
      ? `\`${first.text}\` is already declared in ${quotedText(first.span.file)}.`
      : `${quotedText(first.span.file)} and ${quotedText(second.span.file)} both declare \`${first.text}\`.`,
    {
      related: labels(
        [first.span, "first declared here"],
        [isOwn ? undefined : second.span, "declared again here"],
      ),
      hint: "An import brings in every name of its file. Give one of the two another name.",
    },
  );
}
