import { nodeId } from "../../core/identity.ts";
import type { Expression, Statement, StatementOf, Variable } from "../../core/program.ts";
import { walkStatements } from "../../core/walk.ts";
import { titleCase } from "../names.ts";
import type { Code } from "../tree/code.ts";
import { memoryType } from "../values/memory-type.ts";
import { paymentCode, senderCode } from "./expression.ts";
import type { Jump, Scope } from "./scope.ts";

/** The struct that goes into a `try` block. The strings are names of its members. */
export interface TryState {
  /** Absent if the block needs nothing. */
  readonly type?: string;
  /** Whether the block has anything to hand back. */
  readonly comesBack: boolean;
  readonly inputs: readonly { readonly member: string; readonly value: Code }[];
  readonly variables: readonly {
    readonly variable: Variable;
    readonly member: string;
    readonly isChanged: boolean;
  }[];
  readonly sender?: string;
  readonly payment?: string;
  /** Whether the block ran a jump of a loop that is around it. */
  readonly jumps: ReadonlyMap<Jump, string>;
  /** Whether the block ran a `return`, and with what. */
  readonly returned?: string;
  readonly result?: string;
}

interface Uses {
  /** The outer variables, each with whether the block changes it. */
  readonly free: Map<Variable, boolean>;
  sender: boolean;
  payment: boolean;
  returns: boolean;
}

function usesOf(scope: Scope, { body }: StatementOf<"try">): Uses {
  const uses: Uses = { free: new Map(), sender: false, payment: false, returns: false };
  const own = new Set<Variable>();
  walkStatements(body, {
    declaration: (variable) => own.add(variable),
    statement: ({ kind }) => (uses.returns ||= kind === "return"),
    expression: (node) => {
      const part = partOfMessage(node);
      if (part) uses[part] = true;
    },
    place: ({ root }, changes) => {
      if (root.role !== "field" && !own.has(root))
        uses.free.set(root, uses.free.get(root) === true || (changes && scope.isChanged(root)));
    },
  });
  return uses;
}

/** What an expression itself reads of `msg`, which differs inside the block's own call. */
function partOfMessage(node: Expression): "sender" | "payment" | undefined {
  switch (node.kind) {
    case "environment":
      return MESSAGE_PARTS[node.name];
    case "call":
      return node.routine.effects.readsSender ? "sender" : undefined;
    case "literal":
    case "empty":
    case "constant":
    case "read":
    case "snapshot":
    case "move":
    case "convert":
    case "validate":
    case "collection":
    case "record":
    case "create":
    case "not":
    case "and":
    case "or":
    case "equal":
    case "operation":
    case "if":
    case "block":
    case "total":
    case "entryCount":
    case "supply":
    case "has":
    case "hasOwner":
    case "ownerOf":
    case "builtin":
    case "external":
    case "deploy":
    case "rawCall":
    case "tokenAddress":
    case "ledgerBalance":
    case "ledgerHas":
      return undefined;
    default:
      return node satisfies never;
  }
}

const MESSAGE_PARTS = {
  sender: "sender",
  value: "payment",
  self: undefined,
  time: undefined,
  block: undefined,
  chain: undefined,
} as const;

/** Those in a loop of its own are not among them. */
function jumpsOutOf(statements: readonly Statement[]): Jump[] {
  return statements.flatMap((node) => {
    if (node.kind === "if") return jumpsOutOf([...node.whenTrue, ...node.whenFalse]);
    if (node.kind === "try") return jumpsOutOf([...node.body, ...node.handler]);
    return node.kind === "break" || node.kind === "continue" ? [node.kind] : [];
  });
}

export function tryStateOf(scope: Scope, node: StatementOf<"try">): TryState {
  const { file, setting } = scope;
  const uses = usesOf(scope, node);
  const wanted: { name: string; type: string; value?: Code }[] = [];
  const add = (name: string, type: string, value?: Code): number =>
    wanted.push({ name, type, value }) - 1;
  const variables = [...uses.free].map(([variable, isChanged]) => {
    const { type, code } = scope.cellOf(variable);
    return {
      variable,
      isChanged,
      index: add(
        variable.role === "payment" ? "payment" : variable.name,
        memoryType(file, type),
        code,
      ),
    };
  });
  const sender = uses.sender ? add("sender", "address", senderCode(scope)) : -1;
  const payment = uses.payment ? add("sent", "uint256", paymentCode(scope)) : -1;
  const jumps = [...new Set(jumpsOutOf(node.body))].map(
    (kind) => [kind, add(kind === "break" ? "broke" : "continued", "bool")] as const,
  );
  const returned = uses.returns ? add("returned", "bool") : -1;
  const result =
    uses.returns && setting.result.kind !== "nothing"
      ? add("result", memoryType(file, setting.result))
      : -1;
  if (wanted.length === 0) return { comesBack: false, inputs: [], variables: [], jumps: new Map() };

  const members = wanted.map(({ name, type }) => ({ name, type }));
  const struct = file.struct(`try ${nodeId(node)}  ${JSON.stringify(members)}`, () => ({
    name: titleCase(setting.name, "state"),
    members,
  }));
  const memberAt = (index: number): string | undefined => struct.members[index]?.name;
  return {
    type: struct.name,
    comesBack: uses.returns || jumps.length > 0 || variables.some(({ isChanged }) => isChanged),
    inputs: wanted.flatMap(({ value }, index) =>
      value ? [{ member: memberAt(index) ?? "", value }] : [],
    ),
    variables: variables.map(({ index, ...rest }) => ({ ...rest, member: memberAt(index) ?? "" })),
    sender: memberAt(sender),
    payment: memberAt(payment),
    jumps: new Map(jumps.map(([kind, index]) => [kind, memberAt(index) ?? ""])),
    returned: memberAt(returned),
    result: memberAt(result),
  };
}
