// The built-in functions on numbers that Solidity lacks.
import { NAT } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { ZERO, binary, noted, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";

export function squareRoot(outer: Body, number: Code): Code {
  return outer.unit.helper("sqrt", [number], () => ({
    name: "_sqrt",
    doc: "Rounded down. Newton's method comes closer from above, until it no longer can.",
    parameters: { n: "uint256" },
    result: "uint256",
    write: (body, { n }) => {
      const root = body.declare("root", "uint256", n);
      const next = body.declare("next", "uint256", sol`${n} / 2 + ${n} % 2`);
      body.line(
        sol`while (${next} < ${root}) (${root}, ${next}) = (${next}, (${next} + ${n} / ${next}) / 2)`,
      );
      body.return(root);
    },
  }));
}

export function mulDiv(outer: Body, numbers: readonly Code[]): Code {
  return outer.unit.helper("mulDiv", numbers, () => ({
    name: "_mulDiv",
    doc: "a * b / c, where the product may take two words. The method is Remco Bloemen's.",
    parameters: { a: "uint256", b: "uint256", c: "uint256" },
    result: "uint256",
    mayFail: true,
    write: (body, { a, b, c }) => {
      const low = body.declare("low", "uint256");
      body.unchecked(sol`${low} = ${a} * ${b}`, "what wraps is the high word");
      const high = body.declare("high", "uint256", sol`mulmod(${a}, ${b}, type(uint256).max)`);
      body.unchecked(
        sol`${high} -= ${low} + (${high} < ${low} ? 1 : 0)`,
        "the two remainders differ by the high word",
      );
      failIf(body, noted(binary(high, ">=", c), "also if c is 0"), {
        cause: "mulDiv",
        left: { type: NAT, code: a },
        right: { type: NAT, code: b },
        divisor: { type: NAT, code: c },
      });
      body.if(binary(high, "==", ZERO), () => body.return(sol`${low} / ${c}`));
      divideWide(body, high, low, sol`mulmod(${a}, ${b}, ${c})`, c);
    },
  }));
}

/** Once the remainder is gone the division is exact, and so a product with the divisor's inverse. */
function divideWide(body: Body, high: Code, low: Code, rest: Code, divisor: Code): void {
  const remainder = body.declare("remainder", "uint256", rest);
  body.if(binary(remainder, ">", low), () => body.line(sol`--${high}`));
  body.unchecked(sol`${low} -= ${remainder}`, "it borrows from the high word");
  const twos = body.declare(
    "twos",
    "uint256",
    noted(sol`${divisor} & (~${divisor} + 1)`, "the lowest set bit: the power of two in c"),
  );
  const odd = body.declare("odd", "uint256", sol`${divisor} / ${twos}`);
  body.unchecked(
    sol`${low} = ${low} / ${twos} + ${high} * (type(uint256).max / ${twos} + 1)`,
    "divides both words by it",
  );
  const inverse = body.declare("inverse", "uint256", noted(odd, "right in its lowest three bits"));
  body.for(stable("7"), () =>
    body.unchecked(sol`${inverse} *= 2 - ${odd} * ${inverse}`, "doubles the bits that are right"),
  );
  body.unchecked(sol`return ${low} * ${inverse}`, "the inverse holds modulo 2 ** 256", true);
}
