import type { Value } from "../../report/value.ts";

/** How much of the chain's state code touches, judged exactly as solc does, or solc would warn. */
export type Effect = typeof PURE | typeof READS | typeof WRITES;
export const PURE = 0;
export const READS = 1;
export const WRITES = 2;

/** A parameter or local variable. It gets its final name, and perhaps a home in memory, last. */
export interface Local {
  readonly wanted: string;
  /** With its data location: `uint256[] memory`. */
  readonly type: string;
  /** It is one of the program's own variables, and so has first claim on its name. */
  readonly isFromSource?: boolean;
  /** The compiler's own, and never assigned after its declaration. */
  readonly isFixed?: boolean;
}

/** A Solidity expression, or a part of one. */
export interface Code {
  readonly parts: readonly (string | Code)[];
  readonly local?: Local;
  readonly effect: Effect;
  /** An upper bound on the stack slots that evaluating it takes. */
  readonly depth: number;
  /** How many levels of parts are inside it. */
  readonly nesting?: number;
  readonly mayFail?: boolean;
  /** It may change a record in memory, which other code may have yet to read. */
  readonly changesMemory?: boolean;
  /** It is free to evaluate, and gives the same each time. */
  readonly isStable?: boolean;
  /** Its outermost operator, if it needs parentheses to be an operand. */
  readonly operator?: string;
  readonly literal?: Value;
  /** It reads one word of this type from the chain, and gives the same until something is written. */
  readonly loads?: string;
  /** Explains it to the reader, in a comment beside its statement. */
  readonly note?: string;
}

export function text(source: string, effect: Effect = PURE): Code {
  return { parts: [source], effect, depth: 1 };
}

export function stable(source: string, effect: Effect = PURE): Code {
  return { ...text(source, effect), isStable: true };
}

export function codeOf(local: Local): Code {
  return { parts: [], local, effect: PURE, depth: 1 };
}

function assemble(
  parts: readonly (string | Code)[],
  reserved: number,
  stacksOperands = true,
): Code {
  let effect: Effect = PURE;
  let [depth, waiting, mayFail, changesMemory] = [1, reserved, false, false];
  let nesting = 0;
  for (const part of parts) {
    if (typeof part === "string") continue;
    nesting = Math.max(nesting, 1 + (part.nesting ?? 0));
    if (part.effect > effect) ({ effect } = part);
    depth = Math.max(depth, waiting + part.depth);
    mayFail ||= part.mayFail === true;
    changesMemory ||= part.changesMemory === true;
    if (stacksOperands) waiting++;
  }
  return { parts, effect, depth, nesting, mayFail, changesMemory };
}

/** Builds code from a template. */
export function sol(strings: TemplateStringsArray, ...holes: readonly (string | Code)[]): Code {
  const parts = strings.flatMap((string, index) => [string, holes[index] ?? ""]);
  // The legacy pipeline evaluates some operands from the right, so any may wait under any other.
  const code = assemble(parts, 0, false);
  return {
    ...code,
    depth: code.depth + Math.max(1, holes.filter((hole) => typeof hole !== "string").length - 1),
  };
}

export function call(callee: string | Code, args: readonly Code[]): Code {
  const list = args.flatMap((arg, index) => (index > 0 ? [", ", arg] : [arg]));
  return assemble([callee, "(", ...list, ")"], typeof callee === "string" ? 1 : 2);
}

/** With commas between them. */
export function joined(codes: readonly Code[]): Code {
  return assemble(
    codes.flatMap((code, index) => (index > 0 ? [", ", code] : [code])),
    0,
  );
}

export function withEffect(code: Code, effect: Effect): Code {
  return effect > code.effect ? { ...assemble([code], 0), effect, operator: code.operator } : code;
}

/** Whether evaluating it may change what other code reads. */
export function mayWrite(code: Code): boolean {
  return code.effect === WRITES || code.changesMemory === true;
}

/** Whether evaluating it does more than give a value. */
export function mayAct(code: Code): boolean {
  return code.mayFail === true || mayWrite(code);
}

export function operand(code: Code): Code {
  return code.operator ? assemble(["(", code, ")"], 0) : code;
}

export function binary(left: Code, operator: string, right: Code): Code {
  const isLogical = operator === "&&" || operator === "||";
  const isTighter = (code: Code): boolean =>
    isLogical && (code.operator === operator || !["&&", "||", "?"].includes(code.operator ?? ""));
  const parts = [
    isTighter(left) ? left : operand(left),
    ` ${operator} `,
    isTighter(right) ? right : operand(right),
  ];
  const code = assemble(parts, isLogical ? 0 : 1, false);
  return { ...code, operator };
}

const OPPOSITES: Readonly<Record<string, string>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

/** The two sides of a binary operator, without their parentheses. */
export function sidesOf({ operator, parts }: Code): [Code, Code] | undefined {
  const [left, middle, right] = parts;
  if (typeof left !== "object" || typeof right !== "object" || middle !== ` ${operator} `)
    return undefined;
  return [withoutParentheses(left), withoutParentheses(right)];
}

function withoutParentheses(code: Code): Code {
  const [open, inner, close, ...rest] = code.parts;
  const isWrapped = open === "(" && close === ")" && rest.length === 0;
  return isWrapped && typeof inner === "object" ? inner : code;
}

/** The negation goes inwards, so that `!(a && !b)` is `!a || b`. */
export function not(code: Code): Code {
  const [operator = "", sides] = [code.operator, sidesOf(code)];
  const opposite = OPPOSITES[operator];
  if (sides && opposite)
    return { ...code, parts: code.parts.with(1, ` ${opposite} `), operator: opposite };
  if (sides && (operator === "&&" || operator === "||"))
    return binary(not(sides[0]), operator === "&&" ? "||" : "&&", not(sides[1]));
  const [first, inner] = code.parts;
  return first === "!" && typeof inner === "object"
    ? withoutParentheses(inner)
    : assemble(["!", operand(code)], 0);
}

export function noted(code: Code, note: string): Code {
  return { ...code, note };
}

export function notesIn(code: Code): string[] {
  const inner = code.parts.flatMap((part) => (typeof part === "string" ? [] : notesIn(part)));
  return code.note === undefined ? inner : [code.note, ...inner];
}

export function conditional(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  const branch = (code: Code): Code => (code.operator === "?" ? operand(code) : code);
  return {
    ...assemble([branch(condition), " ? ", branch(whenTrue), " : ", branch(whenFalse)], 0, false),
    operator: "?",
  };
}

export function allOf(conditions: readonly Code[]): Code {
  return conditions.length > 0 ? conditions.reduce((a, b) => binary(a, "&&", b)) : stable("true");
}

export function visitLocals(code: Code, visit: (local: Local) => void): void {
  if (code.local) visit(code.local);
  for (const part of code.parts) if (typeof part !== "string") visitLocals(part, visit);
}

export function render(code: Code, nameOf: (local: Local) => string): string {
  if (code.local) return nameOf(code.local);
  let result = "";
  for (const part of code.parts) result += typeof part === "string" ? part : render(part, nameOf);
  return result;
}

const serials = new WeakMap<Local, number>();
let lastSerial = 0;

/** Equal for codes that say the same of the same variables. */
export function fingerprint(code: Code): string {
  return render(code, (local) => {
    if (!serials.has(local)) serials.set(local, ++lastSerial);
    return `#${serials.get(local)}`;
  });
}

/** Marks a reading of the chain as one that can be reused, if only the chain could change its result. */
export function loading(code: Code, type: string): Code {
  const isSteady = (part: string | Code): boolean =>
    typeof part === "string" ||
    part.isStable === true ||
    (!part.local && part.parts.every(isSteady));
  return isSteady(code) && !mayAct(code) ? { ...code, loads: type } : code;
}

export const ZERO: Code = { ...stable("0"), literal: 0n };
export const ONE: Code = { ...stable("1"), literal: 1n };

export function asExternal(code: Code, changes: boolean): Code {
  return { ...withEffect(code, changes ? WRITES : READS), mayFail: true };
}
