// Arithmetic that the checker does on literals, and the interpreter on values.
import type { ArithmeticOperator, ComparisonOperator } from "./program.ts";
import { ADDRESS_BYTES, MAX_NAT } from "./types.ts";
import type { Type } from "./types.ts";

/** Undefined where the result is no `nat`. */
export function calculate(operator: ArithmeticOperator, a: bigint, b: bigint): bigint | undefined {
  const result = exactResult(operator, a, b);
  return result !== undefined && result >= 0n && result <= MAX_NAT ? result : undefined;
}

function exactResult(operator: ArithmeticOperator, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b > 0n ? a / b : undefined;
    case "%":
      return b > 0n ? a % b : undefined;
    case "**":
      if (a <= 1n) return b === 0n ? 1n : a;
      return b < 256n ? a ** b : undefined;
  }
}

export function isComparison(operator: string): operator is ComparisonOperator {
  return operator.startsWith("<") || operator.startsWith(">");
}

/** A number below `valueCountOf(type)`, as the enum's case, address or `bytesN` that it stands for. */
export function numberAs(number: bigint, type: Type): bigint | string {
  if (type.kind === "enum") return number;
  const bytes = type.kind === "fixedBytes" ? type.size : ADDRESS_BYTES;
  return `0x${number.toString(16).padStart(2 * bytes, "0")}`;
}
