import type { ExpressionOf, Place, Routine, Variable } from "../../core/program.ts";
import { isAsset, isScalar } from "../../core/type-facts.ts";
import { isStored } from "../cells/cell.ts";
import type { Cell } from "../cells/cell.ts";
import { peek, replace } from "../cells/contents.ts";
import type { Layout } from "../cells/layout.ts";
import { invoke } from "../contract-unit.ts";
import { ZERO, joined, mayAct, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { localType, pin } from "../values/memory-type.ts";
import { lowerAs } from "./expression.ts";
import { underLock } from "./lock.ts";
import { inOrder } from "./operands.ts";
import type { Operand } from "./operands.ts";
import { follow } from "./place.ts";
import { admitPointers, internalFunction, returnedReferences } from "./routine.ts";
import type { Pointers } from "./routine.ts";
import type { Scope } from "./scope.ts";

type Call = ExpressionOf<"call">;

/** An argument: its value, or the cell that is lent. */
type Passed = { readonly parameter: Variable } & (
  { readonly code: Code; readonly cell?: undefined } | { readonly cell: Cell }
);

/**
 * A reference to storage is a storage pointer where Solidity has one. Any other reference that the
 * callee changes comes back as an extra result, and is written to its place after the call.
 */
export function lowerCall(scope: Scope, node: Call): Code {
  const { routine } = node;
  const needsLock =
    routine.role === "view" && routine.effects.callsOut && scope.setting.role === "transaction";
  const passed = evaluateArguments(scope, node, needsLock);
  const pointers = pointersFor(scope, routine, passed);
  const sender = routine.effects.readsSender ? scope.setting.sender : undefined;
  const callee = internalFunction(scope.unit, routine, {
    pointers,
    takesSender: sender !== undefined,
    isInConstructor:
      scope.setting.role === "constructor" &&
      routine.role === "transaction" &&
      routine.effects.callsOut,
  });
  const codes = passed.map((arg) =>
    !arg.cell ? arg.code : pointers.has(arg.parameter) ? arg.cell.code : peek(scope, arg.cell),
  );
  const invoked = invoke(callee, [...codes, ...(sender ? [sender] : [])]);
  const request = passed.some(givesMemory) ? { ...invoked, changesMemory: true } : invoked;
  if (needsLock)
    return underLock(scope, "transaction", () => pin(scope, "answer", node.type, request));

  const returned = returnedReferences(routine, pointers);
  if (returned.length === 0) return request;
  const result = routine.result && scope.declare("result", localType(scope.file, node.type));
  const receivers = passed
    .filter(({ parameter }) => returned.includes(parameter))
    .map(({ parameter, cell }) => {
      const isDirect = cell !== undefined && !isStored(cell);
      return {
        cell: isDirect ? undefined : cell,
        code: isDirect
          ? cell.code
          : scope.declare("changed", localType(scope.file, scope.typeOf(parameter))),
      };
    });
  const targets = [...(result ? [result] : []), ...receivers.map(({ code }) => code)];
  const [only = ZERO] = targets;
  scope.line(
    targets.length === 1
      ? sol`${only} = ${request}`
      : sol`(${joined(targets)}) = ${{ ...request, depth: request.depth + targets.length }}`,
  );
  for (const { cell, code } of receivers)
    if (cell) replace(scope, cell, { ...code, isStable: true });
  return result ? { ...result, isStable: true } : stable("");
}

function pointersFor(scope: Scope, routine: Routine, passed: readonly Passed[]): Pointers {
  const pointers = new Map<Variable, Layout>();
  for (const { parameter, cell } of passed)
    if (cell && canPointTo(cell, routine) && isStored(cell)) pointers.set(parameter, cell.layout);
  if (!admitPointers(scope.unit, routine, pointers)) return new Map();
  for (const layout of pointers.values()) layout.demand("lent");
  // A set that is kept as a bare count is nothing that Solidity can point to.
  for (const layout of pointers.values()) if (layout.tracked) layout.demand("listed");
  return pointers;
}

/** An asset that moves is not copied, so the callee works on memory that a variable may still point to. */
function givesMemory({ parameter: { type }, cell }: Passed): boolean {
  return !cell && isAsset(type) && !isScalar(type);
}

/** A `try` block gets its variables by an external call, which cannot carry a pointer. */
function canPointTo(cell: Cell, callee: Routine): boolean {
  return (
    isStored(cell) && !isScalar(cell.type) && !cell.link && !cell.key && !callee.effects.usesTry
  );
}

function evaluateArguments(scope: Scope, { routine, args }: Call, beforeLock: boolean): Passed[] {
  const keysOf = ({ steps }: Place): Operand[] =>
    steps.flatMap((step) =>
      step.kind !== "field"
        ? [
            {
              type: step.key.type,
              name: step.kind,
              lower: () => lowerAs(scope, step.key, step.key.type),
            },
          ]
        : [],
    );
  const groups = routine.parameters.flatMap(
    (parameter, index): { parameter: Variable; place?: Place; operands: Operand[] }[] => {
      const arg = args[index];
      if (!arg) return [];
      if (arg.kind === "reference")
        return [{ parameter, place: arg.place, operands: keysOf(arg.place) }];
      const type = scope.typeOf(parameter);
      return [
        {
          parameter,
          operands: [{ type, name: "argument", lower: () => lowerAs(scope, arg, type) }],
        },
      ];
    },
  );
  const looksUp = groups.some(({ place }) => place !== undefined);
  const mustPin = (code: Code): boolean => looksUp || (beforeLock && mayAct(code));
  const codes = inOrder(
    scope,
    groups.flatMap(({ operands }) => operands),
    mustPin,
  );
  return groups.map(({ parameter, place, operands }) => {
    const own = codes.splice(0, operands.length);
    if (!place) return { parameter, code: own[0] ?? ZERO };
    const { cell } = follow(scope, place, own, routine.references.get(parameter) ? "fill" : "read");
    return { parameter, cell };
  });
}
