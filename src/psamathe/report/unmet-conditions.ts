import { textOfFile, type SourceFile } from "../../text/source-file.ts";
import type { SourceLocation } from "../../text/span.ts";
import { inOneLine } from "../../text/words.ts";
import { failureSentence } from "./failure.ts";
import type { Probe } from "./probe.ts";
import { spellValue, type NameOf, type Typed } from "./value.ts";

/** What the parts of a failed `only when` were, by their texts. */
export type PartValues = Readonly<Record<string, string>>;

type Part = Probe<Typed> & { readonly kind: "part" };

/** Keeps what the probes of one transaction tell of its conditions. */
export class UnmetConditions {
  /** The parts of each condition's latest evaluation. Routines cannot recurse, so those are one at a time. */
  private readonly parts = new Map<string, Part[]>();
  private last?: { readonly sentence: string; readonly values: PartValues };

  constructor(private readonly nameOf: NameOf) {}

  addPart(part: Part): void {
    const key = JSON.stringify(part.condition);
    this.parts.set(key, [...(this.parts.get(key) ?? []), part]);
  }

  forget(condition: SourceLocation): void {
    this.parts.delete(JSON.stringify(condition));
  }

  fail(
    { condition, text }: Probe<Typed> & { readonly kind: "unmet" },
    files: readonly SourceFile[],
  ): void {
    const key = JSON.stringify(condition);
    const source = textOfFile(files, condition.file);
    const seen = new Map<string, string[]>();
    for (const { span, what } of this.parts.get(key) ?? []) {
      const written = inOneLine(source.slice(span.from, span.to));
      seen.set(written, [...(seen.get(written) ?? []), spellValue(what, this.nameOf)]);
    }
    // A call that is written twice may give two results.
    const values = [...seen].map(
      ([written, all]) => [written, [...new Set(all)].join(", then ")] as const,
    );
    this.parts.delete(key);
    this.last = {
      sentence: failureSentence({ cause: "precondition", text }, this.nameOf),
      values: Object.fromEntries(values.filter(([written, value]) => written !== value)),
    };
  }

  /** The values of the last condition to fail, if that is what one of these sentences tells of. */
  valuesFor(...sentences: readonly (string | undefined)[]): { values?: PartValues } {
    const { sentence = "", values = {} } = this.last ?? {};
    const isTold = sentences.some((each) => each?.endsWith(sentence));
    return isTold && Object.keys(values).length > 0 ? { values } : {};
  }
}
