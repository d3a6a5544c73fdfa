import { quoted } from "../../text/words.ts";
import type * as Ast from "../syntax/ast.ts";
import { ANY_ADDRESS, BNUM, BOOL, bytesOf, UINT128, UINT32 } from "../types/built-in.ts";
import type { Type } from "../types/types.ts";
import { OF_PROCEDURE, OF_TRANSITION, STORABLE, type Use } from "../types/uses.ts";
import type { Context } from "./context.ts";
import { checkExpression } from "./expressions.ts";
import { checkContractMessages } from "./messages.ts";
import { resolveType } from "./resolve-type.ts";
import { checkReturns } from "./returns.ts";
import {
  checkStatements,
  printSignature,
  type Signature,
  type ComponentScope,
} from "./statements.ts";

export interface CheckedContract {
  readonly name: string;
  readonly parameters: Signature["parameters"];
  readonly fields: Signature["parameters"];
  readonly components: readonly Signature[];
}

const OF_CONTRACT = { _this_address: bytesOf(20), _creation_block: BNUM, _scilla_version: UINT32 };
const OF_COMPONENT = { _sender: ANY_ADDRESS, _origin: ANY_ADDRESS, _amount: UINT128 };

/** `cx` has the contract's own library in scope, and the messages that it builds. */
export function checkContract(cx: Context, contract: Ast.Contract): CheckedContract {
  const ofLibrary = cx.messages;
  cx.messages = [];
  for (const [name, type] of Object.entries(OF_CONTRACT)) cx.declare(name, type);
  const parameters = declareParameters(cx, contract.parameters, STORABLE, "A contract's parameter");
  const { constraint } = contract;
  if (constraint)
    cx.expect(BOOL, checkExpression(cx, constraint).type, constraint.span, "The constraint");
  const fields = checkFields(cx, contract.fields);

  // The rules for a contract's messages pass over those in its constraint and its fields.
  cx.messages = ofLibrary;
  const procedures = new Map<string, Signature>();
  const around: ComponentScope = {
    fields: new Map([
      ["_balance", UINT128],
      ...fields.map(({ name, type }) => [name, type] as const),
    ]),
    procedures,
    components: contract.components,
  };
  for (const name of around.fields.keys())
    cx.notVariables.set(name, `This is a field. Read it first, as in \`x <- ${name}\`.`);
  reportRepeats(cx, "transition or procedure", contract.components);
  const components = contract.components.map((component) => {
    const signature = cx.scoped(() => checkComponent(cx, around, component));
    if (signature.kind === "procedure") procedures.set(signature.name, signature);
    return signature;
  });
  checkContractMessages(cx, cx.messages);
  return { name: contract.name.text, parameters, fields, components };
}

function checkFields(cx: Context, fields: Ast.Contract["fields"]): CheckedContract["fields"] {
  reportRepeats(cx, "field", fields);
  return fields.map(({ name, type: written, value }) => {
    const type = fitType(cx, written, STORABLE, "A field");
    cx.mention(name, type, "field ");
    cx.expect(
      type,
      checkExpression(cx, value).type,
      value.span,
      `The first value of ${quoted(name.text)}`,
    );
    return { name: name.text, type };
  });
}

function checkComponent(cx: Context, around: ComponentScope, component: Ast.Component): Signature {
  const { kind, name } = component;
  const use = kind === "transition" ? OF_TRANSITION : OF_PROCEDURE;
  for (const [implicit, type] of Object.entries(OF_COMPONENT)) cx.declare(implicit, type);
  const parameters = declareParameters(cx, component.parameters, use, `A ${kind}'s parameter`);
  const result = component.result && fitType(cx, component.result, use, "A procedure's result");
  const signature = { kind, name: name.text, parameters, result };
  cx.mentions.push({ span: name.span, describe: () => printSignature(signature) });
  checkStatements(cx, { ...around, result }, component.body);
  if (result) checkReturns(cx, component);
  return signature;
}

function declareParameters(
  cx: Context,
  parameters: readonly Ast.Typed[],
  use: Use,
  subject: string,
): Signature["parameters"] {
  reportRepeats(cx, "parameter", parameters);
  return parameters.map(({ name, type }) => cx.declare(name, fitType(cx, type, use, subject)));
}

function fitType(cx: Context, written: Ast.Type, use: Use, subject: string): Type {
  const type = resolveType(cx, written);
  cx.expectFit(use, type, written.span, subject);
  return type;
}

function reportRepeats(
  cx: Context,
  what: string,
  declarations: readonly { readonly name: Ast.Name }[],
): void {
  const seen = new Set<string>();
  for (const { name } of declarations) {
    if (seen.has(name.text))
      cx.report("name", name.span, `There is already a ${what} ${quoted(name.text)}.`);
    seen.add(name.text);
  }
}
