import type { Expression, Routine, Token } from "../core/program.ts";
import { isToken } from "../core/type-facts.ts";
import { ADDRESS, type TokenType } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { MAX_TOKEN_TYPES } from "../target/limits.ts";
import { Checker } from "./checker.ts";
import { Context } from "./context.ts";
import { failed } from "./expressions/checked.ts";
import { convert } from "./expressions/coerce.ts";
import { read } from "./expressions/infer.ts";
import { isPublic, Namespace } from "./namespace.ts";
import { pathTo, placeAt } from "./places/path.ts";
import {
  badTokenAddress,
  receiverBesideToken,
  sharedTokenAddress,
  tooManyTokens,
} from "./problems/tokens.ts";
import { isConvertible } from "./types/conversion.ts";
import { checkTypeDeclaration } from "./types/declared-type.ts";

/** The contract's token types, each with its address. */
export function checkTokens(checker: Checker, namespace: Namespace, onCreate?: Routine): Token[] {
  const heldAt = new Map<string, TokenType>();
  const tokens = [...namespace.types.values()].flatMap((declaration): Token[] => {
    const { base } = declaration;
    if (base.kind !== "token") return [];
    const type = checkTypeDeclaration(checker, namespace, declaration)?.type;
    const address = checkAddress(checker, namespace, base.address, onCreate);
    if (!type || !isToken(type)) return [];
    const written = checker.textOf(base.address.span);
    const earlier = heldAt.get(written);
    if (!earlier) heldAt.set(written, type);
    else if (address.type.kind !== "unknown")
      checker.report(sharedTokenAddress(base.address.span, earlier));
    return [{ type, address }];
  });
  const extra = tokens[MAX_TOKEN_TYPES];
  if (extra) checker.report(tooManyTokens(extra.type.declaredAt, MAX_TOKEN_TYPES));
  const ofIds = tokens.find(({ type }) => type.standard === "erc721");
  const receiver = namespace.routines.get("onERC721Received")?.find(isPublic);
  if (ofIds && receiver) checker.report(receiverBesideToken(receiver.name.span, ofIds.type));
  return tokens;
}

function checkAddress(
  checker: Checker,
  namespace: Namespace,
  node: Ast.Expression,
  onCreate: Routine | undefined,
): Expression {
  const { span } = node;
  const cx = new Context(checker, namespace, "constant");
  const value = valueOfAddress(cx, node, onCreate);
  if (value && isConvertible(value.type, ADDRESS)) return convert(cx, value, ADDRESS);
  const isUnreadable = node.kind === "invalid" || (!value && namespace.hasSyntaxError);
  if (!isUnreadable) checker.report(badTokenAddress(span, value?.type));
  return failed(span).core;
}

/** Undefined unless it is a parameter of `on create`, or a constant. */
function valueOfAddress(
  cx: Context,
  node: Ast.Expression,
  onCreate: Routine | undefined,
): Expression | undefined {
  if (node.kind === "hex") return read(cx, node, ADDRESS).core;
  if (node.kind !== "name") return undefined;
  const variable = onCreate?.parameters.find(({ name }) => name === node.text);
  if (!variable)
    return cx.namespace.values.get(node.text)?.kind === "constant"
      ? read(cx, node).core
      : undefined;
  cx.checker.observer?.uses?.(node, { variable });
  const place = placeAt(pathTo(variable, node.span), [variable.quantity]);
  return { kind: "read", place, type: variable.type, span: node.span };
}

/** For a contract that has only its tokens' addresses to look at when it is deployed. */
export function emptyConstructor({ text, span }: Ast.Name): Routine {
  return {
    name: text,
    span,
    role: "constructor",
    isPublic: true,
    isReentrant: false,
    parameters: [],
    references: new Map(),
    body: [],
    effects: { readsSender: false, callsOut: false, usesTry: false },
  };
}
