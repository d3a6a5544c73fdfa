// Primitive types are known by their names.

export const WIDTHS = [32, 64, 128, 256] as const;

export interface IntegerKind {
  readonly bits: number;
  readonly least: bigint;
  readonly most: bigint;
}

const INTEGERS = new Map(
  WIDTHS.flatMap((bits): [string, IntegerKind][] => {
    const half = 1n << BigInt(bits - 1);
    return [
      [`Int${bits}`, { bits, least: -half, most: half - 1n }],
      [`Uint${bits}`, { bits, least: 0n, most: 2n * half - 1n }],
    ];
  }),
);

export function integerKind(name: string): IntegerKind | undefined {
  return INTEGERS.get(name);
}

export function fits(name: string, value: bigint): boolean {
  const kind = INTEGERS.get(name);
  return kind !== undefined && kind.least <= value && value <= kind.most;
}

/** The N of `ByStrN`. */
export function byteLength(name: string): number | undefined {
  const digits = /^ByStr(\d{1,15})$/.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The usual spelling, if a program can write a primitive type like this. */
export function primitiveName(written: string): string | undefined {
  const length = byteLength(written);
  if (length !== undefined) return `ByStr${length}`;
  return INTEGERS.has(written) || /^(String|BNum|ByStr|Message|Event)$/.test(written)
    ? written
    : undefined;
}

/** The first character that a string may not hold. */
export function illegalCharacter(text: string): string | undefined {
  return Array.from(text).find(
    (each) => (each < " " || each > "~") && !"\b\t\n\f\r".includes(each),
  );
}
