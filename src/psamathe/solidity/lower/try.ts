// Only a call can be undone, so a `try` block becomes a function that the contract calls on itself.
// The variables that the block uses travel there and back in one struct.
import { FAILURE_WITHOUT_TEXT } from "../../core/program.ts";
import type { Statement, StatementOf } from "../../core/program.ts";
import { STRING } from "../../core/types.ts";
import { INNER_OUT_OF_GAS_DIVISOR, OUT_OF_GAS_DIVISOR } from "../../report/gas.ts";
import { assign } from "../cells/cell.ts";
import { mutability } from "../contract-unit.ts";
import type { Callable } from "../contract-unit.ts";
import { errorName, failIf } from "../failures.ts";
import { titleCase } from "../names.ts";
import { probe } from "../probes.ts";
import {
  allOf,
  asExternal,
  binary,
  call,
  codeOf,
  noted,
  READS,
  sol,
  stable,
  text,
  WRITES,
} from "../tree/code.ts";
import type { Code, Local } from "../tree/code.ts";
import { withoutDeadChecks } from "../tree/dead-checks.ts";
import { alwaysLeaves, effectOf } from "../tree/statement.ts";
import type { Clause } from "../tree/statement.ts";
import { literalCode } from "../values/literals.ts";
import { guard } from "./lock.ts";
import { Scope } from "./scope.ts";
import { lowerStatements } from "./statement.ts";
import { tryStateOf } from "./try-state.ts";
import type { TryState } from "./try-state.ts";

type Try = StatementOf<"try">;

export function lowerTry(scope: Scope, node: Try): void {
  const tryState = tryStateOf(scope, node);
  const callee = blockFunction(scope, node, tryState);
  const state =
    tryState.type === undefined ? undefined : scope.declare("state", `${tryState.type} memory`);
  for (const { member, value } of state ? tryState.inputs : [])
    scope.line(sol`${state ?? ""}.${member} = ${value}`);

  const succeeded = scope.declare("succeeded", "bool");
  const reason =
    node.reason && scope.declareVariable(node.reason, literalCode(FAILURE_WITHOUT_TEXT, STRING));
  const gasBefore = scope.declare("gasBefore", "uint256", text("gasleft()", READS));
  const hasLessGasThan = (divisor: number): Code =>
    noted(
      binary(text("gasleft()", READS), "<", sol`${gasBefore} / ${`${divisor}`}`),
      "a caller must not choose the catch block by sending too little gas",
    );
  const request = asExternal(
    call(`this.${callee.name}`, state ? [state] : []),
    callee.effect === WRITES,
  );
  const clause = (
    head: Code,
    variable: Local | undefined,
    write: (value: Code) => void,
  ): Clause => ({
    head,
    variable,
    body: scope.capture(() => write(variable ? codeOf(variable) : stable(""))),
  });
  const outcome =
    state && tryState.comesBack
      ? { wanted: "outcome", type: `${tryState.type} memory` }
      : undefined;
  const clauses = [
    clause(sol`try ${request}${outcome ? " returns " : ""}`, outcome, (value) => {
      if (state && outcome) scope.line(sol`${state} = ${value}`);
      scope.line(sol`${succeeded} = true`);
    }),
    ...(reason
      ? [
          clause(text("catch Error"), { wanted: "message", type: "string memory" }, (value) =>
            assign(scope, reason, value),
          ),
        ]
      : []),
    clause(text("catch "), { wanted: "failure", type: "bytes memory" }, (value) => {
      // Any callee can give this error, but after a real one much of the gas is gone.
      const selector = stable(`${errorName(scope, { cause: "outOfGas" })}.selector`);
      const saysOutOfGas = binary(call("bytes4", [value]), "==", selector);
      failIf(scope, allOf([saysOutOfGas, hasLessGasThan(INNER_OUT_OF_GAS_DIVISOR)]), {
        cause: "outOfGas",
      });
    }),
  ];
  scope.add({ kind: "clauses", clauses });

  const recover = (): void => {
    failIf(scope, hasLessGasThan(OUT_OF_GAS_DIVISOR), { cause: "outOfGas" });
    probe(scope, () => ({ kind: "caught", span: node.span }));
    lowerStatements(scope, node.handler);
  };
  scope.if(succeeded, () => resume(scope, node, tryState, state ?? stable("")), recover);
}

/** Goes on from where the block ended. */
function resume(
  scope: Scope,
  node: Try,
  { variables, jumps, returned, result }: TryState,
  state: Code,
): void {
  for (const { variable, member, isChanged } of variables)
    if (isChanged) assign(scope, scope.cellOf(variable), sol`${state}.${member}`);
  const leave = (): void =>
    scope.setting.leave(scope, result === undefined ? undefined : sol`${state}.${result}`);
  const exits = [
    ...[...jumps].map(([kind, member]) => ({ member, go: () => scope.jump(kind) })),
    ...(returned === undefined ? [] : [{ member: returned, go: leave }]),
  ];
  // solc must see that nothing follows a block that never ends, so its last way out needs no test.
  const isEndless = neverEnds(node.body);
  const last = isEndless ? exits.pop() : undefined;
  for (const { member, go } of exits) scope.if(sol`${state}.${member}`, go);
  if (last) last.go();
  else if (isEndless) scope.leave(text("revert()"));
}

function neverEnds(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  if (!last) return false;
  switch (last.kind) {
    case "if":
      return neverEnds(last.whenTrue) && neverEnds(last.whenFalse);
    case "try":
      return neverEnds(last.body) && neverEnds(last.handler);
    case "return":
    case "revert":
    case "break":
    case "continue":
      return true;
    case "forEach":
    case "forRange":
    case "flow":
    case "declare":
    case "assign":
    case "require":
    case "emit":
    case "evaluate":
      return false;
  }
}

function blockFunction(outer: Scope, node: Try, tryState: TryState): Callable {
  const { unit, setting } = outer;
  const name = unit.names.claim(`_try${titleCase("in", setting.name)}`);
  const parameter: Local = { wanted: "state", type: `${tryState.type} memory` };
  const state = codeOf(parameter);
  const part = (member: string): Code => ({ ...sol`${state}.${member}`, isStable: true });
  const scope = new Scope(unit, {
    ...setting,
    sender: tryState.sender === undefined ? undefined : part(tryState.sender),
    payment: tryState.payment === undefined ? undefined : part(tryState.payment),
    leave: (from, value) => {
      if (value && tryState.result !== undefined)
        from.line(sol`${part(tryState.result)} = ${value}`);
      from.line(sol`${part(tryState.returned ?? "")} = true`);
      from.return(state);
    },
    jumpOut: (from, kind) => {
      from.line(sol`${part(tryState.jumps.get(kind) ?? "")} = true`);
      from.return(state);
    },
  });
  for (const { variable, member } of tryState.variables)
    scope.bind(variable, { type: outer.cellOf(variable).type, code: part(member) });
  const lowered = scope.capture(() => {
    failIf(scope, binary(stable("msg.sender", READS), "!=", stable("address(this)", READS)), {
      cause: "notInside",
    });
    lowerStatements(scope, node.body);
  });
  const statements = withoutDeadChecks(lowered);
  const body =
    tryState.comesBack && !alwaysLeaves(statements)
      ? [...statements, ...scope.capture(() => scope.return(state))]
      : statements;
  const effect = effectOf(body);
  unit.hiddenFunctions.push(name);
  unit.routines.push({
    head: `function ${name}`,
    doc: `A try block of ${setting.name}. Only this contract can call it.`,
    span: node.span,
    parameters: tryState.type === undefined ? [] : [parameter],
    results: tryState.comesBack ? [parameter.type] : [],
    // The program could call its own address through an interface, but then it holds the lock.
    attributes: ["external", ...mutability(effect), ...(effect === WRITES ? guard(unit) : [])],
    body,
  });
  return { name, effect, mayFail: true };
}
