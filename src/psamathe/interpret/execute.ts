import type { SourceLocation } from "../../text/span.ts";
import { FAILURE_WITHOUT_TEXT } from "../core/program.ts";
import type { Statement, StatementOf } from "../core/program.ts";
import { elementOf, heldType } from "../core/type-facts.ts";
import { NAT, NOTHING } from "../core/types.ts";
import type { Type } from "../core/types.ts";
import { INNER_OUT_OF_GAS_DIVISOR, OUT_OF_GAS_DIVISOR } from "../report/gas.ts";
import type { Typed, Value } from "../report/value.ts";
import { assertNoAsset } from "./assertions.ts";
import { requireCondition } from "./condition.ts";
import { evaluate } from "./evaluate.ts";
import { runFlow } from "./flow.ts";
import type { Frame } from "./machine.ts";
import { declare, elementsOf, keyMissing, overwrite, resolve } from "./places.ts";
import { Revert } from "./revert.ts";
import { convert, number, string } from "./values.ts";

/** How statements are left before their end: by a jump, or with what a `return` gave. */
type Leaving = "break" | "continue" | Typed;

/** Undefined if the statements ran to their end. */
export function execute(frame: Frame, statements: readonly Statement[]): Leaving | undefined {
  for (const statement of statements) {
    const leaving = frame.machine.observer
      ? runObserved(frame, statement)
      : located(frame, statement.span, () => run(frame, statement));
    if (leaving) return leaving;
  }
  return undefined;
}

/** Nobody asks where an observed run failed, and passing a failure on at each level is slow. */
function runObserved(frame: Frame, statement: Statement): Leaving | undefined {
  frame.machine.step();
  return run(frame, statement);
}

/** Takes one step, and notes its place in any failure that has none yet. */
export function located<Result>(
  { machine, self }: Frame,
  span: SourceLocation,
  step: () => Result,
): Result {
  try {
    machine.step();
    return step();
  } catch (failure) {
    if (failure instanceof Revert) failure.site ??= { span, address: self };
    throw failure;
  }
}

function run(frame: Frame, node: Statement): Leaving | undefined {
  switch (node.kind) {
    case "flow":
      runFlow(frame, node);
      break;
    case "declare":
      declare(frame, node.variable, node.value && evaluate(frame, node.value), node.value?.type);
      break;
    case "assign": {
      const value = evaluate(frame, node.value);
      const [place, type] = [resolve(frame, node.place, keyMissing), heldType(node.place.type)];
      if (!frame.machine.observer) assertNoAsset({ type, value: place.get() }, node.place.rootText);
      overwrite(place, type, convert(value, node.value.type, type));
      break;
    }
    case "require":
      requireCondition(frame, node);
      break;
    case "emit": {
      const args = node.args.map((arg) => evaluate(frame, arg));
      frame.machine.requireWritable();
      frame.machine.noteData(args);
      frame.machine.emit({ event: node.event, args, address: frame.self });
      break;
    }
    case "evaluate":
      evaluate(frame, node.value);
      break;
    case "if":
      return execute(frame, evaluate(frame, node.condition) ? node.whenTrue : node.whenFalse);
    case "try":
      return attempt(frame, node);
    case "forEach": {
      const { type } = node.place;
      const elements = elementsOf(resolve(frame, node.place).get(), type);
      return repeat(frame, node, elements, elementOf(type).type);
    }
    case "forRange": {
      const [from, until] = [evaluate(frame, node.from), evaluate(frame, node.until)];
      return repeat(frame, node, numbersBetween(number(from), number(until)), NAT);
    }
    case "break":
    case "continue":
      return node.kind;
    case "revert":
      throw new Revert(
        node.message
          ? { cause: "text", text: string(evaluate(frame, node.message)) }
          : { cause: "reverted" },
      );
    case "return":
      return node.value
        ? { type: node.value.type, value: evaluate(frame, node.value) }
        : { type: NOTHING, value: [] };
    default:
      return node satisfies never;
  }
  return undefined;
}

function repeat(
  frame: Frame,
  { variable, body }: StatementOf<"forEach" | "forRange">,
  values: Iterable<Value>,
  type: Type,
): Typed | undefined {
  for (const value of values) {
    const leaving = frame.machine.round(() => {
      declare(frame, variable, value, type);
      return execute(frame, body);
    });
    if (leaving === "break") break;
    if (typeof leaving === "object") return leaving;
  }
  return undefined;
}

function* numbersBetween(from: bigint, until: bigint): Generator<bigint> {
  for (let next = from; next < until; next++) yield next;
}

function attempt(
  frame: Frame,
  { body, reason, handler, span }: StatementOf<"try">,
): Leaving | undefined {
  try {
    return frame.machine.atomically(() => execute(frame, body));
  } catch (failure) {
    if (!(failure instanceof Revert) || failure.reason.cause === "endless") throw failure;
    if (ranOutOfGas(failure))
      throw Object.assign(new Revert({ cause: "outOfGas" }, failure.gasLeft), {
        site: failure.site,
      });
    frame.machine.record({
      kind: "probe",
      address: frame.self,
      probe: { kind: "caught", span },
    });
    if (reason)
      declare(
        frame,
        reason,
        failure.reason.cause === "text" ? failure.reason.text : FAILURE_WITHOUT_TEXT,
      );
    return execute(frame, handler);
  }
}

function ranOutOfGas({ reason, gasLeft }: Revert): boolean {
  return (
    gasLeft < 1 / (reason.cause === "outOfGas" ? INNER_OUT_OF_GAS_DIVISOR : OUT_OF_GAS_DIVISOR)
  );
}
