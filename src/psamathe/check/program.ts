import type { SourceLocation } from "../../text/span.ts";
import type { Contract, Interface, Program, Variable } from "../core/program.ts";
import { reachedOnlyFrom } from "../core/reach.ts";
import type * as Ast from "../syntax/ast.ts";
import { selectorClashes } from "../target/selectors.ts";
import { repeatedWideLists } from "../target/wide-lists.ts";
import type { CheckedRoutine } from "./checked-declarations.ts";
import type { Checker } from "./checker.ts";
import { checkRoutine, constantOf, eventOf, fieldsOf } from "./members.ts";
import { isPublic, routinesIn } from "./namespace.ts";
import type { Namespace } from "./namespace.ts";
import { checkPaidCalls } from "./paid-calls.ts";
import { wideListRepeated } from "./problems/limits.ts";
import { deploymentCircle, selectorClash } from "./problems/names.ts";
import { neverFilled } from "./problems/quantities.ts";
import { headOf } from "./signature.ts";
import { findMisfit } from "./state/fit.ts";
import { EMPTY } from "./state/holding.ts";
import { checkTokens, emptyConstructor } from "./tokens.ts";
import { checkTypeDeclaration } from "./types/declared-type.ts";

/** For each contract, the contracts that it deploys and where. */
type Deployments = Map<string, Map<string, SourceLocation>>;

export function checkDeclarations(checker: Checker): Program {
  const { main, all } = checker.sources;
  const contracts: Contract[] = [];
  const interfaces: Interface[] = [];
  const deployments: Deployments = new Map();
  for (const file of checker.files) checkTypesAndRoutines(checker, file);
  for (const namespace of checker.files.flatMap(({ ownContracts }) => ownContracts)) {
    const declaration = namespace.contract;
    if (!declaration) continue;
    const { name, span, doc } = declaration;
    if (declaration.kind === "contract") {
      contracts.push({
        name: name.text,
        span,
        doc,
        ...checkContract(checker, namespace, name, deployments),
      });
    } else {
      const signatures = [...namespace.routines.values()]
        .flat()
        .map((routine) => headOf(checker, namespace, routine));
      interfaces.push({ name: name.text, span, doc, signatures });
    }
    checkSelectors(checker, namespace);
  }
  checkDeployments(checker, deployments);
  const script = main.syntax.script && checkScript(checker, main.syntax.script);
  checkPaidCalls(checker);
  for (const contract of checker.hasFailed ? [] : [...contracts, ...(script ? [script] : [])])
    for (const problem of repeatedWideLists(contract))
      checker.report(wideListRepeated(problem, contract.span));
  const files = all.map(({ name, text }) => ({ name, text })).toReversed();
  return { files, contracts, interfaces, script };
}

function checkTypesAndRoutines(checker: Checker, namespace: Namespace): CheckedRoutine[] {
  for (const declaration of namespace.types.values())
    checkTypeDeclaration(checker, namespace, declaration);
  return routinesIn(namespace)
    .toSorted((a, b) => a.span.from - b.span.from)
    .flatMap((declaration) => checkRoutine(checker, namespace, declaration) ?? []);
}

function checkContract(
  checker: Checker,
  namespace: Namespace,
  name: Ast.Name,
  deployments: Deployments,
): Omit<Contract, "name" | "span"> {
  const checked = checkTypesAndRoutines(checker, namespace);
  deployments.set(name.text, new Map(checked.flatMap(({ effects }) => [...effects.deploys])));
  const fields = fieldsOf(checker, namespace);
  if (!namespace.onCreate && !namespace.hasSyntaxError)
    for (const field of fields) checkMayStartEmpty(checker, namespace, field);
  const routines = checked.map(({ routine }) => routine);
  const onCreate = routines.find(({ role }) => role === "constructor");
  const onReceive =
    namespace.onReceive && checkRoutine(checker, namespace, namespace.onReceive)?.routine;
  const tokens = checkTokens(checker, namespace, onCreate);
  const invariants = [...namespace.invariants.values()].flatMap(
    (declaration) => checkRoutine(checker, namespace, declaration)?.routine ?? [],
  );
  const onlyForInvariants = reachedOnlyFrom(invariants, routines);
  return {
    fields,
    tokens,
    constants: [...namespace.values.values()].flatMap((value) =>
      value.kind === "constant" ? [constantOf(checker, namespace, value, value.span).constant] : [],
    ),
    events: [...namespace.events.values()].map((event) => eventOf(checker, namespace, event)),
    onCreate: onCreate ?? (tokens.length > 0 ? emptyConstructor(name) : undefined),
    onReceive,
    routines: routines.filter(
      (routine) =>
        routine !== onReceive &&
        (routine.role === "transaction" || routine.role === "view") &&
        !onlyForInvariants.has(routine),
    ),
    invariants,
  };
}

function checkMayStartEmpty(checker: Checker, namespace: Namespace, field: Variable): void {
  const misfit = findMisfit(EMPTY, field.type, field);
  if (!misfit) return;
  const written = namespace.values.get(field.name)?.type;
  const isBare = written && !written.quantity && !misfit.path;
  checker.report(neverFilled(field, misfit, isBare ? written.span : undefined));
}

function checkScript(checker: Checker, body: Ast.Block): Contract {
  const { span } = body;
  const name = { text: "run", span };
  const declaration: Ast.RoutineDeclaration = {
    kind: "routine",
    role: "transaction",
    isPrivate: true,
    name,
    span,
    typeParameters: [],
    parameters: [],
    body,
  };
  const checked = checkRoutine(checker, checker.main, declaration);
  return {
    name: "Script",
    span,
    fields: [],
    tokens: [],
    constants: [],
    events: [],
    invariants: [],
    routines: checked ? [{ ...checked.routine, isPublic: true }] : [],
  };
}

function checkSelectors(checker: Checker, namespace: Namespace): void {
  const routines = [...namespace.routines.values()].flat().filter(isPublic);
  for (const [later, earlier] of selectorClashes(routines, (each) =>
    headOf(checker, namespace, each),
  ))
    checker.report(selectorClash(later.name, earlier.name));
}

function checkDeployments(checker: Checker, deployments: Deployments): void {
  const done = new Set<string>();
  const visit = (name: string, path: readonly string[]): void => {
    if (done.has(name)) return;
    for (const [next, span] of deployments.get(name) ?? []) {
      if (path.includes(next))
        checker.report(deploymentCircle([...path.slice(path.indexOf(next)), next], span));
      else visit(next, [...path, next]);
    }
    done.add(name);
  };
  for (const name of deployments.keys()) visit(name, [name]);
}
