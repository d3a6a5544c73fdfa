import { checkFile } from "../check/check-file.ts";
import { findIn } from "../check/imports.ts";
import { evaluate } from "../evaluate/machine.ts";
import { printType } from "../types/print-type.ts";

/** Texts by the name of the library. */
export type Libraries = Readonly<Record<string, string>>;

/** `ok`, or each error's code and message. */
export function verdictOn(name: string, text: string, libraries: Libraries = {}): string {
  const { diagnostics } = checkFile({ name, text }, findIn(new Map(Object.entries(libraries))));
  return (
    diagnostics
      .map(({ code, message }) => `${code.replace("scilla-", "")}: ${message}`)
      .join("\n") || "ok"
  );
}

/** The printed type of an expression, or its errors. */
export function typeOf(text: string): string {
  const { file } = checkFile({ name: "a.scilexp", text }, () => undefined);
  return file?.kind === "expression" ? printType(file.type) : verdictOn("a.scilexp", text);
}

/** The printed value of an expression, or its errors, or why it failed. */
export function valueOf(text: string): string {
  const { file } = checkFile({ name: "a.scilexp", text }, () => undefined);
  if (file?.kind !== "expression") return verdictOn("a.scilexp", text);
  const result = evaluate(file.term);
  return "value" in result
    ? result.value
    : `${result.failure.code.replace("scilla-", "")}: ${result.failure.message}`;
}

/** `call("builtin add", "Int32 1", "Int32 2")` names each argument first, as Scilla demands. */
export function call(head: string, ...args: string[]): string {
  // An argument's own `let`s end with it, so the names cannot clash.
  const bindings = args.map((argument, index) => `let arg${index} = ${argument} in `).join("");
  const applied = args.map((_, index) => ` arg${index}`).join("");
  return head.startsWith("@")
    ? `${bindings}let callee = ${head} in callee${applied}`
    : bindings + head + applied;
}

export function listOf(type: string, ...elements: string[]): string {
  return elements.reduceRight(
    (tail, head) => call(`Cons {(${type})}`, head, tail),
    `Nil {(${type})}`,
  );
}

export function mapOf(types: string, ...entries: [string, string][]): string {
  return entries.reduce((map, entry) => call("builtin put", map, ...entry), `Emp ${types}`);
}

/** Each line is a text, ` ==> `, and what is to come of it. */
export function table(lines: string): [string, string][] {
  return lines
    .trim()
    .split("\n")
    .filter((line) => line.trim() !== "")
    .map((line) => {
      const [text = "", expected = ""] = line.trim().split(" ==> ");
      return [text, expected];
    });
}
