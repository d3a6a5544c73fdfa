import {
  bitsOf,
  demote,
  elementOf,
  heldType,
  isScalar,
  recordOf,
  selectorType,
  shapeOf,
  someType,
  underlying,
} from "../../core/type-facts.ts";
import { NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { ZERO, binary, call, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { lengthOf, newArray, singleton } from "./arrays.ts";
import { emptyCode } from "./literals.ts";
import { isText, isWord, localType, memoryType, typeWord } from "./memory-type.ts";
import { buildRecord, fieldType, fieldsOf, member } from "./records.ts";

/**
 * The same value as Solidity represents `to`. It may share memory with the original. A value and an
 * array of at most one convert both ways, and no value becomes the default one.
 */
export function convert(body: Body, value: Code, from: Type, to: Type): Code {
  const [source, target] = [memoryType(body.file, from), memoryType(body.file, to)];
  if (source === target) return value;
  if (isScalar(from) && isScalar(to))
    return bitsOf(from) <= bitsOf(to) ? value : narrowed(body, value, bitsOf(to));
  if (shapeOf(from) !== "collection" && shapeOf(to) === "collection") {
    const element = elementOf(to).type;
    return singleton(body, element, convert(body, value, from, element));
  }
  return body.unit.helper(`convert ${source} ${target}`, [value], () => ({
    name: `_to${typeWord(body.file, to)}`,
    parameters: { original: localType(body.file, from) },
    result: localType(body.file, to),
    mayFail: someType(to, (part) => bitsOf(part) < 256),
    write: (inner, { original }) =>
      inner.return(rebuild(inner, original, from, to, (code, a, b) => convert(inner, code, a, b))),
  }));
}

function narrowed(outer: Body, number: Code, bits: number): Code {
  const type = `uint${bits}`;
  return outer.unit.helper(`narrow ${bits}`, [number], () => ({
    name: `_toUint${bits}`,
    parameters: { value: "uint256" },
    result: type,
    mayFail: true,
    write: (body, { value }) => {
      failIf(body, binary(value, ">", stable(`type(${type}).max`)), {
        cause: "tooWide",
        what: { type: NAT, code: value },
        bits,
      });
      body.return(call(type, [value]));
    },
  }));
}

/** A new record or array, each of whose parts is `part` of the original's. */
function rebuild(
  body: Body,
  original: Code,
  from: Type,
  to: Type,
  part: (code: Code, from: Type, to: Type) => Code,
): Code {
  if (recordOf(from)) {
    const fields = fieldsOf(to).map(({ name, type }) =>
      part(
        member(body.file, original, from, name),
        heldType(fieldType(from, name)),
        heldType(type),
      ),
    );
    return buildRecord(body, to, fields);
  }
  const element = elementOf(from).type;
  if (shapeOf(to) !== "collection") {
    body.if(binary(lengthOf(original), "==", ZERO), () => body.return(emptyCode(body, to)));
    return part(sol`${original}[0]`, element, to);
  }
  const target = elementOf(to).type;
  const result = newArray(body, "result", target, lengthOf(original));
  body.for(lengthOf(original), (i) =>
    body.line(sol`${result}[${i}] = ${part(sol`${original}[${i}]`, element, target)}`),
  );
  return result;
}

/** A copy that shares no memory with the original. */
export function copied(body: Body, value: Code, type: Type): Code {
  if (isNeverChanged(body, type)) return value;
  return body.unit.helper(`copy ${memoryType(body.file, type)}`, [value], () => ({
    name: `_copy${typeWord(body.file, type)}`,
    parameters: { original: localType(body.file, type) },
    result: localType(body.file, type),
    write: (inner, { original }) =>
      inner.return(rebuild(inner, original, type, type, (code, part) => copied(inner, code, part))),
  }));
}

/** From now on, arrays of this type are copied wherever a record would be. */
export function noteChangeInPlace({ file }: Body, array: Type): void {
  file.needs.demand(`changed in place ${memoryType(file, array)}`);
}

/** A record is changed in place. An array is only through a position: any other change makes a new one. */
function isNeverChanged(body: Body, type: Type): boolean {
  if (type.kind !== "collection") return isScalar(type);
  const { file } = body;
  return (
    isNeverChanged(body, type.element.type) &&
    !file.needs.has(`changed in place ${memoryType(file, type)}`)
  );
}

/** An element as a selector would name it. */
export function asSelector(body: Body, element: Code, type: Type): Code {
  return convert(body, element, type, selectorType(type));
}

/** The element that a selector names, which is known to exist. It must hold no asset slot. */
export function fromSelector(body: Body, value: Code, type: Type): Code {
  if (isScalar(type))
    return bitsOf(type) < 256
      ? call(memoryType(body.file, type), [call("uint256", [value])])
      : value;
  return convert(body, copied(body, value, demote(type)), demote(type), type);
}

export function equal(left: Code, right: Code, type: Type): Code {
  if (isWord(type)) return binary(left, "==", right);
  const hash = (value: Code): Code =>
    call("keccak256", [isText(type) ? asBytes(value, type) : call("abi.encode", [value])]);
  return binary(hash(left), "==", hash(right));
}

export function asBytes(value: Code, type: Type): Code {
  return underlying(type).kind === "string" ? call("bytes", [value]) : value;
}

/** The key type of a mapping that is indexed by values of `type`. */
export function mappingKeyType(body: Pick<Body, "file">, type: Type): string {
  return isScalar(type) ? memoryType(body.file, selectorType(type)) : "bytes32";
}

/** `value` has the `selectorType` of `type`. */
export function mappingKey(value: Code, type: Type): Code {
  return isScalar(type) ? value : call("keccak256", [call("abi.encode", [value])]);
}
