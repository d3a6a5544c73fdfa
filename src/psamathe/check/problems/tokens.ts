// Misuses of `erc20` and `erc721` types, and of their ledgers.
import type { SourceLocation } from "../../../text/span.ts";
import type { TokenStandard, TokenType, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import { error, labels, quoted, warning, type Problem } from "./problem.ts";

const ADDRESS_HINT = "Name an `address` parameter of `on create`, or a constant.";

export function tokenOutsideContract(span: SourceLocation): Problem {
  return error(
    "bad-type",
    span,
    "A token type belongs inside the contract that holds the tokens.",
    {
      hint: "Each deployed contract reads its token's address once, from a parameter of `on create` or a constant.",
    },
  );
}

export function tokenWithParameters(span: SourceLocation): Problem {
  return error("bad-type", span, "A token type takes no type parameters.");
}

export function tokenWithModifier(
  modifier: Ast.Written<Ast.Modifier>,
  standard: TokenStandard,
): Problem {
  const { span } = modifier;
  return error("bad-modifiers", span, `An \`${standard}\` type takes no modifiers.`, {
    hint: `It is always a ${standard === "erc20" ? "fungible" : "unique"} asset, which cannot be created or consumed.`,
    fix: { title: "Remove it", edits: [{ span: { from: span.from, to: span.to + 1 }, text: "" }] },
  });
}

/** `type` is that of the parameter or constant, if the address names one. */
export function badTokenAddress(span: SourceLocation, type?: Type): Problem {
  return error(
    "bad-type",
    span,
    type
      ? `A token's address must be an \`address\`, but this is ${quoted(type)}.`
      : "A token's address must be fixed when the contract is deployed.",
    { hint: ADDRESS_HINT },
  );
}

export function tooManyTokens(span: SourceLocation, most: number): Problem {
  return error("limit", span, `A contract can have at most ${most} token types.`, {
    hint: "Each call of another contract reads the balance on all of them.",
  });
}

/** `name` is the token type, or a type that holds it. */
export function foreignToken(span: SourceLocation, name: string, token: TokenType): Problem {
  const what = name === token.name ? "is" : `holds ${quoted(token)}, which is`;
  return error(
    "not-allowed-here",
    span,
    `\`${name}\` ${what} a token type of \`${token.owner}\`, and only that contract can use it.`,
    {
      related: labels([token.declaredAt, "declared here"]),
      hint: `Declare a type of your own for the same token, in the contract that holds it: \`type ${token.name} is ${token.standard} at …\`.`,
    },
  );
}

export function receiverBesideToken(name: SourceLocation, token: TokenType): Problem {
  return error(
    "not-allowed-here",
    name,
    "A contract with an `erc721` type cannot declare `onERC721Received`.",
    {
      related: labels([token.declaredAt, "declared here"]),
      hint: `It would accept ids that no place holds. Pull them instead: \`${token.name}[a] --[ id ]-> …\`.`,
    },
  );
}

export function ledgerNeedsIds(span: SourceLocation, token: TokenType): Problem {
  return error(
    "not-allowed-here",
    span,
    `An ERC-721 cannot list what an address holds, so a flow from \`${token.name}[…]\` must name the ids.`,
    {
      hint: `Write \`${token.name}[a] --[ id ]-> …\`, or give a list of ids.`,
    },
  );
}

export function ledgerOfIdsRead(span: SourceLocation, token: TokenType): Problem {
  const ledger = `${token.name}[a]`;
  return error(
    "type-mismatch",
    span,
    "An ERC-721 cannot list what an address holds, so this has no value.",
    {
      hint: `Ask \`total ${ledger}\` or \`id in ${ledger}\`, or move an id with \`${ledger} --[ id ]-> …\`.`,
    },
  );
}

/** For `T.balanceOf(a)` and the like. */
export function adviceOnToken({ name, fungible }: TokenType): { hint: string } {
  const part = fungible ? "n" : "id";
  return {
    hint: `\`total ${name}[a]\` is the balance of \`a\`, \`${name}[a] --[ ${part} ]-> …\` takes tokens, and \`… --[ ${part} ]-> ${name}[a]\` sends them. For its other functions, call \`${name}.address\` through an interface.`,
  };
}

export function ownLedger(span: SourceLocation, token: TokenType): Problem {
  return warning(
    "always-fails",
    span,
    "A contract cannot trade with itself, so this always fails.",
    {
      hint: `Its own tokens lie in its places: flow from or to a field that holds \`${token.name}\`.`,
    },
  );
}

export function sharedTokenAddress(span: SourceLocation, earlier: TokenType): Problem {
  return warning(
    "always-fails",
    span,
    `This address is already held as ${quoted(earlier)}, so the deployment always fails.`,
    {
      related: labels([earlier.declaredAt, "declared here"]),
      hint: "Two types would count the same balance twice. Use one type, with a place for each purpose.",
    },
  );
}
