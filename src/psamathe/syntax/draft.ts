import type { Diagnostic, TextEdit } from "../../text/diagnostic.ts";
import type { Span } from "../../text/span.ts";

/** One edit: the text that it replaced, and where its own text stands afterwards. */
interface Change {
  readonly before: Span;
  readonly after: Span;
}

/** A source text after some rounds of edits, and the way back to its original offsets. */
export class Draft {
  private constructor(
    readonly text: string,
    /** The latest round comes first. */
    private readonly rounds: readonly (readonly Change[])[],
  ) {}

  static of(text: string): Draft {
    return new Draft(text, []);
  }

  /** The edits are in offsets of this draft, and must not overlap. */
  edited(edits: readonly TextEdit[]): Draft {
    if (edits.length === 0) return this;
    const changes: Change[] = [];
    let text = "";
    let copied = 0;
    for (const edit of edits.toSorted(
      (a, b) => a.span.from - b.span.from || a.span.to - b.span.to,
    )) {
      text += this.text.slice(copied, edit.span.from);
      const after = { from: text.length, to: text.length + edit.text.length };
      changes.push({ before: edit.span, after });
      text += edit.text;
      copied = edit.span.to;
    }
    return new Draft(text + this.text.slice(copied), [changes, ...this.rounds]);
  }

  /** A span that starts or ends inside an edit grows to cover all that the edit replaced. */
  originalSpan(from: number, to: number): Span {
    for (const changes of this.rounds) {
      const isEmpty = from === to;
      to = endBefore(changes, to);
      from = isEmpty ? to : startBefore(changes, from);
    }
    return { from, to };
  }

  originalOffset(offset: number): number {
    return this.rounds.reduce((later, changes) => startBefore(changes, later), offset);
  }

  originalDiagnostic(diagnostic: Diagnostic): Diagnostic {
    const back = <Item extends { readonly span: Span }>(item: Item): Item => ({
      ...item,
      span: this.originalSpan(item.span.from, item.span.to),
    });
    const { related, fix } = diagnostic;
    return {
      ...back(diagnostic),
      ...(related && { related: related.map(back) }),
      ...(fix && { fix: { ...fix, edits: fix.edits.map(back) } }),
    };
  }
}

function startBefore(changes: readonly Change[], offset: number): number {
  const change = lastStartingBefore(changes, offset + 1);
  if (!change) return offset;
  const { before, after } = change;
  return offset < after.to ? before.from : before.to + offset - after.to;
}

function endBefore(changes: readonly Change[], offset: number): number {
  const change = lastStartingBefore(changes, offset);
  return change ? change.before.to + Math.max(0, offset - change.after.to) : offset;
}

function lastStartingBefore(changes: readonly Change[], offset: number): Change | undefined {
  let low = 0;
  let high = changes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((changes[middle]?.after.from ?? Infinity) < offset) low = middle + 1;
    else high = middle;
  }
  return changes[low - 1];
}
