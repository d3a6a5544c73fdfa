// Numbers as enums, addresses, bytes and text.
import { NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { titleCase } from "../names.ts";
import { storedBits } from "../state/packing.ts";
import { ONE, binary, call, noted, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { memoryType } from "./memory-type.ts";

export function fromNumber(outer: Body, number: Code, type: Type): Code {
  const target = memoryType(outer.file, type);
  const whole = `uint${storedBits(type)}`;
  if (whole === "uint256")
    return call(target, [number.local?.type === whole ? number : call(whole, [number])]);
  return outer.unit.helper(`from number ${target}`, [number], () => ({
    name: `_to${titleCase(target)}`,
    parameters: { value: "uint256" },
    result: target,
    mayFail: true,
    write: (body, { value }) => {
      const isEnum = type.kind === "enum";
      const most = stable(isEnum ? `uint256(type(${target}).max)` : `type(${whole}).max`);
      failIf(body, binary(value, ">", most), {
        cause: "outOfRange",
        what: { type: NAT, code: value },
        type,
      });
      body.return(call(target, [isEnum ? value : call(whole, [value])]));
    },
  }));
}

export function decimalDigits(outer: Body, number: Code): Code {
  return outer.unit.helper("decimal", [number], () => ({
    name: "_toString",
    parameters: { n: "uint256" },
    result: "string memory",
    write: (body, { n }) => {
      const count = body.declare("count", "uint256", ONE);
      const rest = body.declare("rest", "uint256", n);
      body.line(sol`while ((${rest} /= 10) != 0) ++${count}`);
      const digits = body.declare("digits", "bytes memory", sol`new bytes(${count})`);
      body.assign(rest, n);
      body.for(count, (i) => {
        const digit = sol`${digits}[${count} - 1 - ${i}] = bytes1(uint8(48 + ${rest} % 10))`;
        body.line(noted(digit, "48 is the code of 0"));
        body.line(sol`${rest} /= 10`);
      });
      body.return(call("string", [digits]));
    },
  }));
}
