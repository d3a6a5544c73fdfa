import { ADDRESS, BOOL, BYTES, ETHER, NAT, STRING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";

const SIZES = Array.from({ length: 32 }, (_, index) => index + 1);

const BUILTIN_TYPES = new Map<string, Type>([
  ["nat", NAT],
  ["ether", ETHER],
  ["bool", BOOL],
  ["address", ADDRESS],
  ["string", STRING],
  ["bytes", BYTES],
  ["uint", { kind: "number", bits: 256, spelling: "uint" }],
  ...SIZES.map((size): [string, Type] => [
    `uint${size * 8}`,
    { kind: "number", bits: size * 8, spelling: `uint${size * 8}` },
  ]),
  ...SIZES.map((size): [string, Type] => [`bytes${size}`, { kind: "fixedBytes", size }]),
]);

export function builtinType(name: string): Type | undefined {
  return BUILTIN_TYPES.get(name);
}

export function builtinTypeNames(): Iterable<string> {
  return BUILTIN_TYPES.keys();
}
