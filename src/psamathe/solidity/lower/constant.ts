import type { Constant } from "../../core/program.ts";
import { invoke, mutability } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { render, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { effectOf } from "../tree/statement.ts";
import { writtenCode } from "../values/literals.ts";
import { localType, memoryType } from "../values/memory-type.ts";
import { lowerExpression } from "./expression.ts";
import { OUTSIDE_ROUTINES, Scope } from "./scope.ts";
import { usageOf } from "./usage.ts";

/** A literal is a Solidity constant. Anything else is a function, which runs at each use. */
export function constantCode(
  unit: ContractUnit,
  { name: wanted, value, span, doc }: Constant,
): Code {
  const key = `constant ${wanted}`;
  if (value.kind === "literal") {
    const { name } = unit.once(key, () => {
      const name = unit.names.claim(wanted);
      const literal = render(writtenCode(unit.file, value), () => "");
      unit.state.push({
        declaration: `${memoryType(unit.file, value.type)} private constant ${name} = ${literal}`,
        comment: doc,
        span,
      });
      return { name, effect: 0, mayFail: false };
    });
    return { ...stable(name), literal: value.value };
  }
  const callable = unit.once(key, () => {
    const name = unit.names.claim(wanted);
    const usage = usageOf(
      { body: [{ kind: "return", value, span }], references: new Map() },
      unit.file.isTraced,
    );
    const scope = new Scope(unit, { ...OUTSIDE_ROUTINES, usage });
    const body = scope.capture(() => scope.return(lowerExpression(scope, value)));
    const effect = effectOf(body);
    unit.routines.push({
      head: `function ${name}`,
      doc,
      span,
      parameters: [],
      results: [localType(unit.file, value.type)],
      attributes: ["private", ...mutability(effect)],
      body,
    });
    return { name, effect, mayFail: true };
  });
  return invoke(callable, []);
}
