// Which constructs an answer uses.
import { sourceType, type Flow } from "../psamathe/core/flow.ts";
import type { Program, Routine } from "../psamathe/core/program.ts";
import { reachedFrom } from "../psamathe/core/reach.ts";
import type { Modifiers, NamedType, Type } from "../psamathe/core/types.ts";
import { walkStatements } from "../psamathe/core/walk.ts";
import type * as Ast from "../psamathe/syntax/ast.ts";
import type { Construct } from "./constructs.ts";
import { reachedCode, type ReachedCode } from "./reached-code.ts";

interface Code extends ReachedCode {
  readonly program: Program;
  readonly isOwn: (file: string) => boolean;
  readonly called: readonly string[];
}

type Test = (code: Code) => boolean;

const statement =
  (kind: Ast.Statement["kind"]): Test =>
  ({ written }) =>
    written.statements.some((each) => each.kind === kind);

const flowTo =
  (kind: Ast.Destination["kind"]): Test =>
  ({ written }) =>
    written.statements.some((each) => each.kind === "flow" && each.destination.kind === kind);

const expression =
  (kind: Ast.Expression["kind"]): Test =>
  ({ written }) =>
    written.expressions.some((each) => each.kind === kind);

const routine =
  (holds: (declaration: Ast.RoutineDeclaration) => boolean): Test =>
  ({ written }) =>
    written.routines.some((each) => !each.isInvariant && holds(each));

const flow =
  (holds: (flow: Flow) => boolean): Test =>
  ({ statements }) =>
    statements.some((each) => each.kind === "flow" && holds(each));

const namedType =
  (holds: (type: NamedType, code: Code) => boolean): Test =>
  (code) =>
    typesIn(code).some((type) => type.kind === "named" && holds(type, code));

const modifier = (name: keyof Modifiers): Test =>
  namedType((type, { isOwn }) => type[name] && !type.standard && isOwn(type.declaredAt.file));

const either =
  (...tests: Test[]): Test =>
  (code) =>
    tests.some((test) => test(code));

const TESTS: Record<Construct, Test> = {
  flow: statement("flow"),
  new: expression("new"),
  "no new": ({ contracts, called }) =>
    !createsAssets(
      contracts.flatMap(({ routines }) => routines.filter(({ name }) => called.includes(name))),
    ),
  consume: flowTo("consume"),
  copy: ({ written }) =>
    written.expressions.some((each) => {
      const name = each.kind === "call" && each.callee.kind === "name" && each.callee.text;
      const isRedeclared = written.routines.some((own) => own.name.text === name);
      return (name === "copy" || name === "demote") && !isRedeclared;
    }),
  filter: ({ written }) =>
    [...written.statements, ...written.expressions].some(
      (each) => "selector" in each && each.selector?.kind === "filter",
    ),
  stage: flow(({ stages }) => stages.some(({ text }) => text !== undefined)),
  "only when": statement("onlyWhen"),
  if: either(statement("if"), expression("if")),
  for: statement("for"),
  try: statement("try"),
  revert: statement("revert"),
  var: either(statement("var"), flowTo("var")),
  // `:= e` is read as a `return` that starts where `e` does.
  return: ({ written }) =>
    written.statements.some(
      (each) => each.kind === "return" && each.span.from !== each.value?.span.from,
    ),
  now: ({ expressions }) =>
    expressions.some((each) => each.kind === "environment" && each.name === "time"),
  bool: (code) => declaredTypesIn(code).some(({ kind }) => kind === "bool"),
  enum: (code) => typesIn(code).some(({ kind }) => kind === "enum"),
  view: routine(({ role }) => role === "view"),
  private: routine(({ isPrivate }) => isPrivate),
  transformer: routine(({ role }) => role === "transformer"),
  emit: statement("emit"),
  invariant: ({ contracts }) => contracts.some(({ invariants }) => invariants.length > 0),
  "on receive": ({ contracts }) => contracts.some(({ onReceive }) => onReceive !== undefined),
  "payment of ether": either(
    flow(({ destination }) => destination.kind === "account"),
    ({ expressions }) =>
      expressions.some((each) => "offer" in each && each.offer?.value.type.kind === "ether"),
  ),
  "call of another contract": ({ expressions }) =>
    expressions.some(({ kind }) => kind === "external" || kind === "rawCall"),
  erc20: namedType(({ standard }) => standard === "erc20"),
  erc721: namedType(({ standard }) => standard === "erc721"),
  import: (code) => filesDrawnOn(code).some((file) => file !== code.program.files[0]?.name),
  asset: modifier("asset"),
  fungible: modifier("fungible"),
  unique: modifier("unique"),
  immutable: modifier("immutable"),
  consumable: modifier("consumable"),
};

interface Answer {
  readonly files: readonly string[];
  /** The names of the contracts that the checks deploy, and of the routines that they call. */
  readonly deployed: readonly string[];
  readonly called: readonly string[];
}

/** Those of `wanted` that no code has which can run. If none of the answer's contracts is `deployed`, all count. */
export function missingConstructs(
  wanted: readonly Construct[],
  programs: readonly Program[],
  answer: Answer,
): Construct[] {
  if (wanted.length === 0) return [];
  const isOwn = (file: string): boolean => answer.files.includes(file);
  const codes = programs
    .filter(({ files }) => isOwn(files[0]?.name ?? ""))
    .map((program) => {
      const deployed = program.contracts.filter(
        ({ name }) => answer.deployed.length === 0 || answer.deployed.includes(name),
      );
      return { ...reachedCode(program, deployed, isOwn), program, isOwn, called: answer.called };
    });
  // The one that forbids something must hold in every file.
  return wanted.filter((construct) =>
    construct === "no new" ? !codes.every(TESTS[construct]) : !codes.some(TESTS[construct]),
  );
}

function createsAssets(routines: readonly Routine[]): boolean {
  let creates = false;
  for (const { body } of reachedFrom(routines))
    walkStatements(body, {
      statement: (node) =>
        (creates ||= node.kind === "flow" && node.source.kind === "new" && node.source.type.asset),
      expression: (node) => (creates ||= node.kind === "create"),
    });
  return creates;
}

/** Of fields, parameters, locals and results. A condition alone makes no use of `bool`. */
function declaredTypesIn({ variables, routines, contracts }: Code): Type[] {
  const named = variables.filter(({ role }) => ["field", "parameter", "local"].includes(role));
  const results = routines
    .filter((each) => !contracts.some(({ invariants }) => invariants.includes(each)))
    .flatMap(({ result }) => result ?? []);
  return withParts([...named, ...results].map(({ type }) => type));
}

function typesIn(code: Code): Type[] {
  const made = code.statements.flatMap((each) =>
    each.kind === "flow" ? sourceType(each.source) : [],
  );
  return withParts([
    ...declaredTypesIn(code),
    ...made,
    ...code.expressions.map(({ type }) => type),
  ]);
}

function withParts(types: readonly Type[]): Type[] {
  const all = new Set(types);
  for (const type of all) {
    if (type.kind === "named") all.add(type.base);
    if (type.kind === "collection") all.add(type.element.type);
    if (type.kind === "map") all.add(type.key).add(type.value);
    if (type.kind === "record") for (const field of type.fields) all.add(field.type);
  }
  return [...all];
}

/** Where the types, routines and contracts that the code uses are declared. */
function filesDrawnOn(code: Code): string[] {
  const { contracts, interfaces } = code.program;
  const homeOf = (name: string): string[] =>
    [...contracts, ...interfaces].flatMap((each) => (each.name === name ? each.span.file : []));
  return [
    ...typesIn(code).flatMap((type) => {
      if (type.kind === "contract" || type.kind === "interface") return homeOf(type.name);
      return "declaredAt" in type ? type.declaredAt.file : [];
    }),
    ...code.expressions.flatMap((each) => {
      if (each.kind === "call") return each.routine.span.file;
      return "contract" in each ? homeOf(each.contract) : [];
    }),
  ];
}
