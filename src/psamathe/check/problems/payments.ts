// Misuses of ether and tokens in calls of other contracts.
import type { SourceLocation } from "../../../text/span.ts";
import { isToken } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { error, insertion, labels, quoted, type Problem } from "./problem.ts";

/** `head` is the transaction or constructor, if the contract has one. */
export function notPayable(
  span: SourceLocation,
  callee: string,
  isInterface: boolean,
  head?: Ast.RoutineDeclaration,
): Problem {
  const mayFix = isInterface && head?.span.file === span.file;
  return error("not-payable", span, `\`${callee}\` is not payable, so ether cannot flow into it.`, {
    related: labels([
      head?.name.span,
      isInterface ? "declared without `payable`" : "this does not use `msg.value`",
    ]),
    hint: isInterface
      ? "If the other contract accepts ether there, write `payable transaction` in the interface."
      : "A transaction or `on create` accepts ether by moving `msg.value` somewhere.",
    fix: mayFix ? insertion("Mark it `payable`", head.span.from, "payable ") : undefined,
  });
}

export function tokenIntoDeployment(span: SourceLocation, token: Type): Problem {
  return error("not-allowed-here", span, `${quoted(token)} cannot flow into a deployment.`, {
    hint: "Tokens pass by an approval, and the new contract has no address yet. Deploy it, and then flow them into one of its transactions.",
  });
}

export function yieldsWithoutCall(span: SourceLocation, isRepeated: boolean): Problem {
  return error(
    "not-allowed-here",
    span,
    isRepeated
      ? "A call takes at most one `yields`."
      : "`yields` can follow only a transaction of another contract, or `call(…)`.",
    {
      hint: isRepeated ? undefined : "It stands for what comes to this contract during that call.",
    },
  );
}

export function cannotYield(span: SourceLocation, type: Type): Problem {
  return isToken(type)
    ? error(
        "not-allowed-here",
        span,
        `A call cannot yield ${quoted(type)}, since nothing tells which ids came.`,
        {
          hint: `Have the holder approve this contract, and pull each id: \`${type.name}[a] --[ id ]-> …\`.`,
        },
      )
    : error(
        "type-mismatch",
        span,
        `A call can yield \`ether\` or an \`erc20\` type, but this is ${quoted(type)}.`,
        {
          hint: "For the call's own result, leave `yields` out.",
        },
      );
}

export function receiveWithParameters(span: SourceLocation): Problem {
  return error(
    "not-allowed-here",
    span,
    "`on receive` has no parameters, since a plain payment has no data.",
    {
      hint: "The payer is `msg.sender`, and the ether is `msg.value`.",
    },
  );
}

export type MisplacedMark = keyof typeof MARK_PROBLEMS;

const MARK_PROBLEMS = {
  payableView: [
    "A view cannot be payable.",
    "A view changes nothing, so it could not keep the ether.",
  ],
  payableInContract: [
    "`payable` belongs in an interface.",
    "In a contract, a transaction is payable if it uses `msg.value`.",
  ],
  reentrantTransaction: [
    "Only a view can be `reentrant`.",
    "While a contract is calling out, none of its transactions can run. That is what keeps its assets safe.",
  ],
  reentrantPrivate: [
    "A private view cannot be `reentrant`.",
    "The lock refuses only calls from outside, and a private view gets none.",
  ],
} as const;

export function misplacedMark(
  { value, span }: Ast.Written<string>,
  problem: MisplacedMark,
): Problem {
  const [message, hint] = MARK_PROBLEMS[problem];
  return error("not-allowed-here", span, message, {
    hint,
    fix: {
      title: `Remove \`${value}\``,
      edits: [{ span: { from: span.from, to: span.to + 1 }, text: "" }],
    },
  });
}
