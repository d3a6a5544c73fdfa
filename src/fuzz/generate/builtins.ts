// Conversions, joins and hashes.
import { operandOf, readOf, valueOf } from "./expressions.ts";
import { ADDRESS, BYTES, BYTES32, ENUM, NAT, SCALARS, STRING, crossesAbi } from "./model.ts";
import type { Model } from "./model.ts";
import type { Site } from "./site.ts";

/** The first point of secp256k1 as `r`, so that any digest has a signer. */
const R = "0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798";

/** A value of a scalar type that a built-in function gives. */
export function builtin(site: Site, { reads }: Model, size: number): string | undefined {
  const { random } = site;
  const of = (type: Model): string => valueOf(site, type, size);
  const number = (): string => operandOf(site, size);
  const pick = (...choices: (() => string)[]): string => random.pick(choices)();
  const several = (test: (type: Model) => boolean): string =>
    random.times(1, 3, () => readOf(site, test) ?? of(random.pick(SCALARS))).join(", ");
  // What holds text or bytes is joined only to literals, so that no loop can double it.
  const isShort = ({ reads }: Model): boolean =>
    reads !== undefined && reads !== "string" && reads !== "bytes";
  switch (reads) {
    case "number":
      return pick(
        () => `(${number()} ** ${number()})`,
        () => `sqrt(${number()})`,
        () => `mulDiv(${number()}, ${number()}, ${number()})`,
        () => `${random.pick(["nat", "uint8"])}(${of(random.pick([NAT, ENUM, ENUM]))})`,
        () => `(nat(${of(random.pick([ADDRESS, BYTES32]))}) % 3)`,
        () => `nat(bytes1(${number()}))`,
        () => `length(${of(BYTES)})`,
        () => "block.chainid",
      );
    case "bool": {
      const type = random.pick([ADDRESS, BYTES32, ENUM]);
      const operator = random.pick(type === ENUM ? ["=", "!="] : ["<", "<=", ">", ">="]);
      return `(${of(type)} ${operator} ${of(type)})`;
    }
    case "enum":
      return `${ENUM.text}(${number()})`;
    case "address":
      return pick(
        () => `address(${number()} + 0x1000)`,
        () =>
          `signer(${of(BYTES32)}, packed(${R}, nat(${number()}), uint8(${random.pick(["27", "28", "1"])})))`,
        () => `signer(${of(BYTES32)}, ${of(BYTES)})`,
      );
    case "string":
      return pick(
        () => `string(${number()})`,
        () => `concat(${of(STRING)}, "é", string(${number()} % 12))`,
      );
    case "bytes":
      return pick(
        () => `bytes(${of(STRING)})`,
        () => `concat(0x0a, ${of(BYTES)}, "b")`,
        () => `concat(${of(BYTES32)})`,
        () => `${random.pick(["packed", "encode"])}(${several(isShort)})`,
      );
    case "bytes32":
      return pick(
        () => `${random.pick(["hash", "sha256"])}(${of(random.pick([STRING, BYTES, BYTES32]))})`,
        () => `hash(packed(${several((type) => type.reads !== undefined)}))`,
        () => `sha256(encode(${several(crossesAbi)}))`,
        () => `bytes32(${number()})`,
        () => `blockhash(${number()})`,
      );
    case undefined:
      return undefined;
  }
}
