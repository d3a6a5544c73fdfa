import type { Builtin, Statement } from "../../core/program.ts";
import { shapeOf, underlying } from "../../core/type-facts.ts";
import { ADDRESS, BOOL, BYTES, BYTES32, NAT } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { OUTSIDE_CONTRACT } from "../body/permissions.ts";
import type { Context } from "../context.ts";
import { failed, valueOf } from "../expressions/checked.ts";
import type { Checked, Demand } from "../expressions/checked.ts";
import { inferCollection } from "../expressions/compound-literals.ts";
import { dryRunType, read } from "../expressions/infer.ts";
import { readPlace } from "../places/access.ts";
import { pathOrTemporary } from "../places/resolve-path.ts";
import { afterSetup } from "../places/temporary.ts";
import { inspect } from "../places/track.ts";
import { advised } from "../problems/advice.ts";
import { argumentCount } from "../problems/mismatches.ts";
import { hasNoLength } from "../problems/misuses.ts";
import { ACTIONS } from "../problems/phrases.ts";
import { slipOfName } from "../slips.ts";
import { checkValueArguments, hasArgumentCount, skipArguments } from "./arguments.ts";
import { inferConcat, inferEncoding, inferHash, inferPacked } from "./bytes.ts";
import { inferRawCall } from "./external.ts";

/** A contract or an interface hides any other built-in of its name. */
export const WINS_OVER_CONTRACTS = [
  "copy",
  "demote",
  "single",
  "some",
  "min",
  "max",
  "length",
  "keccak256",
  "isContract",
];

export const BUILTIN_NAMES = [
  ...WINS_OVER_CONTRACTS,
  "sqrt",
  "mulDiv",
  "concat",
  "encode",
  "packed",
  "hash",
  "sha256",
  "signer",
  "blockhash",
  "call",
];

type Call = Ast.ExpressionOf<"call">;

export function inferBuiltin(
  cx: Context,
  node: Call,
  name: Ast.Name,
  demand: Demand,
): Checked | undefined {
  const { span } = node;
  const withOne = (check: (arg: Ast.Expression) => Checked): Checked => {
    const [arg] = node.args;
    return hasArgumentCount(cx, node, name, 1) && arg ? check(arg) : failed(span);
  };
  const fixed = (builtin: Builtin, types: readonly Type[], type: Type): Checked => {
    const args = checkValueArguments(
      cx,
      node,
      name,
      types.map((type) => ({ name: "value", quantity: "any", type })),
    );
    return args
      ? valueOf({ kind: "builtin", name: builtin, args: args.map(({ core }) => core), type, span })
      : failed(span);
  };
  switch (name.text) {
    case "copy":
    case "demote":
      return withOne((arg) => {
        const value = read(cx, arg, demand.hint);
        return { ...value, core: { ...value.core, span } };
      });
    case "single":
    case "some":
      return withOne((arg) =>
        inferCollection(
          cx,
          { kind: name.text === "some" ? "option" : "list", items: [arg], span },
          demand,
        ),
      );
    case "min":
    case "max": {
      const [first] = node.args;
      const isOfMany =
        node.args.length === 1 && first
          ? shapeOf(dryRunType(cx, first, { mode: "read" })) === "collection"
          : node.args.length > 2;
      const slip = isOfMany ? slipOfName(cx.checker, name) : undefined;
      if (!slip) return fixed(name.text, [NAT, NAT], NAT);
      cx.report(advised(argumentCount(span, name.text, [2], node.args.length), slip));
      return skipArguments(cx, node);
    }
    case "length":
      return withOne((arg) => inferLength(cx, node, arg));
    case "sqrt":
      return fixed("sqrt", [NAT], NAT);
    case "mulDiv":
      return fixed("mulDiv", [NAT, NAT, NAT], NAT);
    case "concat":
      return inferConcat(cx, node, demand);
    case "packed":
      return inferPacked(cx, node);
    case "encode":
    case "keccak256":
      return inferEncoding(cx, node, name.text);
    case "hash":
    case "sha256":
      return inferHash(cx, node, name, name.text);
    case "signer":
      return fixed("signer", [BYTES32, BYTES], ADDRESS);
    case "blockhash":
      cx.permissions.forbid(["constant"], ACTIONS.use(name.text), span);
      return fixed("blockhash", [NAT], BYTES32);
    case "call":
      return inferRawCall(cx, node, name);
    case "isContract":
      cx.permissions.forbid(OUTSIDE_CONTRACT, ACTIONS.inspectAccount, span);
      return fixed("isContract", [ADDRESS], BOOL);
    default:
      return undefined;
  }
}

function inferLength(cx: Context, { span }: Call, arg: Ast.Expression): Checked {
  const setup: Statement[] = [];
  const path = pathOrTemporary(cx, setup, arg);
  const type = underlying(path.type);
  if (type.kind === "string" || type.kind === "bytes") {
    return afterSetup(
      setup,
      valueOf({
        kind: "builtin",
        name: "byteLength",
        args: [readPlace(cx, path).core],
        type: NAT,
        span,
      }),
    );
  }
  if (type.kind !== "map" && type.kind !== "collection") {
    if (type.kind !== "unknown") cx.report(hasNoLength(arg.span, path.type));
    return failed(span);
  }
  const kind = type.kind === "map" ? "entryCount" : "total";
  return afterSetup(setup, valueOf({ kind, place: inspect(cx, path).place, type: NAT, span }));
}
