// Solidity's own checks end in a bare panic. These helpers say which numbers were involved.
import type { SourceLocation } from "../../../text/span.ts";
import type { ArithmeticOperator } from "../../core/program.ts";
import { NAT } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { fail } from "../failures.ts";
import { markArgument, sendProbe } from "../probes.ts";
import { ONE, ZERO, allOf, binary, call, conditional, noted, sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";

const NAMES: Record<ArithmeticOperator, string> = {
  "+": "_add",
  "-": "_subtract",
  "*": "_multiply",
  "/": "_divide",
  "%": "_remainder",
  "**": "_power",
};

export function arithmetic(
  outer: Body,
  operator: ArithmeticOperator,
  left: Code,
  right: Code,
  span?: SourceLocation,
): Code {
  const isDivision = operator === "/" || operator === "%";
  if (isDivision && typeof right.literal === "bigint" && right.literal > 0n) {
    // Solidity divides literals exactly, as fractions.
    return binary(
      left.literal === undefined && left.operator !== "?" ? left : call("uint256", [left]),
      operator,
      right,
    );
  }
  const mark = span ? markArgument(outer, span) : [];
  return outer.unit.helper<string>(`${operator} ${mark.length}`, [left, right, ...mark], () => ({
    name: NAMES[operator],
    parameters: { a: "uint256", b: "uint256", ...(mark.length > 0 && { site: "uint256" }) },
    result: "uint256",
    mayFail: true,
    write: (body, { a = ZERO, b = ZERO, site }) => {
      const refuseIf = (condition: Code): void =>
        body.if(condition, () => {
          if (site) sendProbe(body, [site]);
          fail(body, {
            cause: "arithmetic",
            operator,
            left: { type: NAT, code: a },
            right: { type: NAT, code: b },
          });
        });
      compute(body, operator, a, b, refuseIf);
    },
  }));
}

function compute(
  body: Body,
  operator: ArithmeticOperator,
  a: Code,
  b: Code,
  refuseIf: (condition: Code) => void,
): void {
  const value = binary(a, operator, b);
  switch (operator) {
    case "+":
    case "*": {
      const result = body.declare("result", "uint256");
      body.unchecked(
        sol`${result} = ${value}`,
        "if it wraps, the next line fails with the numbers",
      );
      refuseIf(
        operator === "+"
          ? binary(result, "<", a)
          : allOf([binary(a, "!=", ZERO), binary(sol`${result} / ${a}`, "!=", b)]),
      );
      return body.return(result);
    }
    case "**": {
      body.if(binary(a, "<=", ONE), () => body.return(conditional(binary(b, "==", ZERO), ONE, a)));
      const result = body.declare("result", "uint256", ONE);
      body.for(b, () => {
        refuseIf(
          noted(binary(result, ">", sol`type(uint256).max / ${a}`), "after 255 rounds at most"),
        );
        body.unchecked(sol`${result} *= ${a}`, "checked above");
      });
      return body.return(result);
    }
    case "-":
      refuseIf(binary(b, ">", a));
      return body.unchecked(sol`return ${value}`, "checked above", true);
    case "/":
    case "%":
      refuseIf(binary(b, "==", ZERO));
      return body.return(value);
  }
}

export function extremum(outer: Body, name: "min" | "max", args: readonly Code[]): Code {
  return outer.unit.helper(name, args, () => ({
    name: `_${name}`,
    parameters: { a: "uint256", b: "uint256" },
    result: "uint256",
    write: (body, { a, b }) =>
      body.return(conditional(binary(a, name === "min" ? "<" : ">", b), a, b)),
  }));
}

/** By how much `more` exceeds `less`, or 0. */
export function excess(outer: Body, more: Code, less: Code): Code {
  return outer.unit.helper("excess", [more, less], () => ({
    name: "_excess",
    parameters: { a: "uint256", b: "uint256" },
    result: "uint256",
    write: (body, { a, b }) =>
      body.unchecked(
        sol`return ${conditional(binary(a, ">", b), binary(a, "-", b), ZERO)}`,
        "only the smaller is subtracted",
        true,
      ),
  }));
}
