// Walks a routine as it could run, and tells the tracker of each asset that it could move.
import type { Flow, Ledger } from "../core/flow.ts";
import type { Expression, ExpressionOf, Routine, Statement } from "../core/program.ts";
import { isAsset, recordOf } from "../core/type-facts.ts";
import { typeName } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import { ANY_KEY } from "./asset-paths.ts";
import { joined, merged, type Carried, type Course } from "./course.ts";
import type { MapEnd } from "./map-types.ts";
import type { Tracker } from "./tracker.ts";

/** Gives what it returns. */
export function followRoutine(tracker: Tracker, { body }: Routine): Carried[] {
  const outer = tracker.exits;
  tracker.exits = [];
  followStatements(tracker, body);
  const { exits } = tracker;
  tracker.exits = outer;
  tracker.course = joined([tracker.course, ...exits.map(({ course }) => course)]);
  return merged(exits.flatMap(({ result }) => result));
}

function followStatements(tracker: Tracker, statements: readonly Statement[]): void {
  for (const statement of statements) if (tracker.course) followStatement(tracker, statement);
}

/** Runs each branch from where the tracker stands, and goes on from all their ends. */
function branch(tracker: Tracker, ...branches: readonly (() => unknown)[]): void {
  const start = tracker.course;
  const ends = branches.map((follow): Course | undefined => {
    tracker.course = start;
    follow();
    return tracker.course;
  });
  tracker.course = joined(ends);
}

function choose(
  tracker: Tracker,
  condition: Expression,
  whenTrue: () => unknown,
  whenFalse: () => unknown,
): void {
  follow(tracker, condition);
  branch(
    tracker,
    () => [tracker.assume(tracker.guardFor(condition)), whenTrue()],
    () => [tracker.assume(tracker.guardFor(condition, opposite)), whenFalse()],
  );
}

function opposite(text: string): string {
  if (/^not [\w.]+$/.test(text)) return text.slice("not ".length);
  return /^[\w.]+$/.test(text) ? `not ${text}` : `not (${text})`;
}

function followStatement(tracker: Tracker, node: Statement): void {
  tracker.step();
  const all = (statements: readonly Statement[]) => (): void =>
    followStatements(tracker, statements);
  switch (node.kind) {
    case "flow":
      return followFlow(tracker, node);
    case "declare": {
      const { variable, value } = node;
      if (value && variable.role !== "local") tracker.name(variable, tracker.spell(value));
      return tracker.declare(variable, value ? follow(tracker, value) : []);
    }
    case "assign":
      return tracker.put(node.place, follow(tracker, node.value), node.span);
    case "require":
      follow(tracker, node.condition);
      return tracker.assume(tracker.guardFor(node.condition));
    case "if":
      return choose(tracker, node.condition, all(node.whenTrue), all(node.whenFalse));
    case "try":
      return branch(tracker, all(node.body), () => {
        tracker.assume(`the try on line ${tracker.lineOf(node.span)} fails`);
        followStatements(tracker, node.handler);
      });
    case "forEach":
    case "forRange":
      if (node.kind === "forRange") followAll(tracker, [node.from, node.until]);
      return followLoop(tracker, node.body);
    case "break":
    case "continue":
      if (tracker.course) tracker.jumps.push(tracker.course);
      tracker.course = undefined;
      return;
    case "revert":
      tracker.course = undefined;
      return;
    case "return": {
      const result = node.value ? follow(tracker, node.value) : [];
      if (tracker.course) tracker.exits.push({ course: tracker.course, result });
      tracker.course = undefined;
      return;
    }
    case "emit":
      return void followAll(tracker, node.args);
    case "evaluate":
      return void follow(tracker, node.value);
    default:
      return node satisfies never;
  }
}

/** One round can leave to the next what it has put into a local, so rounds go on until the locals hold nothing new. */
function followLoop(tracker: Tracker, body: readonly Statement[]): void {
  const outer = tracker.jumps;
  const count = (): number => [...(tracker.course?.locals.values() ?? [])].flat().length;
  for (let known = -1; known < count();) {
    known = count();
    const start = tracker.course;
    tracker.jumps = [];
    followStatements(tracker, body);
    tracker.course = joined([start, tracker.course, ...tracker.jumps]);
  }
  tracker.jumps = outer;
}

function named(kind: MapEnd["kind"], written: string): MapEnd {
  let [place, depth] = ["", 0];
  for (const character of written) {
    if (character === "[" && depth++ === 0) place += ANY_KEY;
    else if (depth === 0) place += character;
    else if (character === "]") depth--;
  }
  return { kind, place: kind === "new" ? written : place, written };
}

function ledgerEnd(tracker: Tracker, { token, holder }: Ledger): MapEnd {
  return {
    kind: "ledger",
    place: token.name + ANY_KEY,
    written: `${token.name}[${tracker.spell(holder)}]`,
  };
}

function created(tracker: Tracker, type: Type, content: Expression): Carried[] {
  const inside = follow(tracker, content);
  return isAsset(type)
    ? [...tracker.arrive(type, named("new", `new ${typeName(type)}`)), ...inside]
    : inside;
}

function followFlow(tracker: Tracker, flow: Flow): void {
  const { selector, destination, span } = flow;
  followStatements(tracker, flow.setup);
  let carried = taken(tracker, flow);
  if (selector.kind === "filter") {
    const guard = tracker.guardFor(selector.condition);
    carried = carried.map((each) => ({ ...each, guards: [...each.guards, guard] }));
  }
  for (const { element, body } of flow.stages) {
    tracker.declare(element, carried);
    // No element may come, so what a stage demands need not hold after the flow.
    const guards = tracker.course?.guards ?? [];
    const result = follow(tracker, body);
    carried = result.map((each) => ({
      ...each,
      guards: [...new Set([...each.guards, ...(tracker.course?.guards ?? [])])],
    }));
    if (tracker.course) tracker.course = { ...tracker.course, guards };
  }
  switch (destination.kind) {
    case "place":
      return tracker.put(destination.place, carried, span);
    case "account":
      return tracker.deliver(
        carried,
        named("account", `${tracker.spell(destination.address)}.balance`),
        span,
      );
    case "ledger":
      return tracker.deliver(carried, ledgerEnd(tracker, destination), span);
    case "consume":
      return tracker.deliver(
        carried.filter(({ type }) => mayEnd(type)),
        named("consume", "consume"),
        span,
      );
    case "stage":
      return;
    default:
      return destination satisfies never;
  }
}

/** Any other asset inside what is consumed has been taken out before, as the checker has made sure. */
function mayEnd(type: Type): boolean {
  return type.kind === "contract" || (type.kind === "named" && type.consumable);
}

function taken(tracker: Tracker, { source, selector }: Flow): Carried[] {
  switch (source.kind) {
    case "place":
      return tracker.take(
        source.place,
        selector.kind === "everything" || selector.kind === "contents",
      );
    case "value":
      return follow(tracker, source.value);
    case "new":
      return created(tracker, source.type, source.content);
    case "ledger":
      return tracker.arrive(source.token, ledgerEnd(tracker, source));
  }
}

function followAll(tracker: Tracker, nodes: readonly Expression[]): Carried[] {
  return nodes.flatMap((node) => follow(tracker, node));
}

/** Gives the assets that the value holds. */
function follow(tracker: Tracker, node: Expression): Carried[] {
  switch (node.kind) {
    case "move":
      return tracker.take(node.place, true);
    case "convert":
    case "validate":
      return follow(tracker, node.value);
    case "collection":
      return followAll(tracker, node.items);
    case "record":
      return node.fields.flatMap((field, index) => {
        const name = recordOf(node.type)?.fields[index]?.name ?? "";
        return follow(tracker, field).map((each) => ({ ...each, path: [name, ...each.path] }));
      });
    case "create":
      return created(tracker, node.type, node.content);
    case "if": {
      const results: Carried[] = [];
      const into = (part: Expression) => (): number => results.push(...follow(tracker, part));
      choose(tracker, node.condition, into(node.whenTrue), into(node.whenFalse));
      return results;
    }
    case "and":
    case "or":
      follow(tracker, node.left);
      branch(
        tracker,
        () => undefined,
        () => follow(tracker, node.right),
      );
      return [];
    case "not":
      return followAll(tracker, [node.operand]);
    case "equal":
    case "operation":
      return followAll(tracker, [node.left, node.right]);
    case "builtin":
      return followAll(tracker, node.args);
    case "block":
      followStatements(tracker, node.statements);
      return follow(tracker, node.result);
    case "call":
      return followCall(tracker, node);
    case "external":
    case "rawCall":
    case "deploy":
      return followExchange(tracker, node);
    case "literal":
    case "empty":
    case "constant":
    case "environment":
    case "read":
    case "snapshot":
    case "total":
    case "entryCount":
    case "supply":
    case "has":
    case "hasOwner":
    case "ownerOf":
    case "tokenAddress":
    case "ledgerBalance":
    case "ledgerHas":
      return [];
  }
}

function followCall(tracker: Tracker, { routine, args }: ExpressionOf<"call">): Carried[] {
  // An argument may call the same routine, so its parameters are bound after all of them.
  const values = args.map((arg) => (arg.kind === "reference" ? [] : follow(tracker, arg)));
  for (const [index, parameter] of routine.parameters.entries()) {
    const arg = args[index];
    if (arg?.kind === "reference") tracker.refer(parameter, arg.place);
    else if (arg) tracker.declare(parameter, values[index] ?? []);
    if (arg)
      tracker.name(
        parameter,
        arg.kind === "reference" ? tracker.quote(arg.place.span) : tracker.spell(arg),
      );
  }
  return followRoutine(tracker, routine);
}

function followExchange(
  tracker: Tracker,
  node: ExpressionOf<"external" | "rawCall" | "deploy">,
): Carried[] {
  followAll(tracker, node.kind === "rawCall" ? [node.data] : node.args);
  const callee =
    node.kind === "deploy"
      ? `new ${node.contract}(…)`
      : node.kind === "rawCall"
        ? `call(${tracker.spell(node.address)}, …)`
        : `${tracker.spell(node.address)}.${node.signature.name}(…)`;
  if (node.offer)
    tracker.deliver(follow(tracker, node.offer.value), named("call", callee), node.span);
  if (node.kind === "deploy")
    return tracker.arrive(node.type, named("new", `new ${node.contract}`));
  return node.yields ? tracker.arrive(node.type, named("call", callee)) : [];
}
