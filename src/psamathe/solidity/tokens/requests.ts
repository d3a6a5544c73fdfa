// What a contract asks of a token. These are low-level calls, since many tokens bend their standard.
// Each flow asks twice for a balance or an owner, and assembly saves some 500 gas each time.
import { selectorOfText } from "../../target/selectors.ts";
import type { Body } from "../contract-unit.ts";
import type { SourceLocation } from "../../../text/span.ts";
import { ADDRESS, type TokenType } from "../../core/types.ts";
import { TOKEN_FUNCTIONS } from "../../target/token-standards.ts";
import { fail, failIf } from "../failures.ts";
import type { Ends } from "../flows/ends.ts";
import { titleCase } from "../names.ts";
import { markArgument, sendProbe } from "../probes.ts";
import {
  allOf,
  binary,
  call,
  not,
  ONE,
  READS,
  sol,
  stable,
  text,
  withEffect,
  WRITES,
  ZERO,
  type Code,
} from "../tree/code.ts";
import { lengthOf } from "../values/arrays.ts";
import { SELF, tokenAddress } from "./address.ts";

type Order = "approve" | "transfer" | "transferFrom" | "safeTransferFrom";

function encoded(name: keyof typeof TOKEN_FUNCTIONS, args: readonly Code[]): Code {
  return call("abi.encodeWithSignature", [stable(`"${TOKEN_FUNCTIONS[name]}"`), ...args]);
}

/** In a helper. `hasWord` holds if the view answered with at least the one `word`. */
function askView(
  body: Body,
  token: Code,
  name: "balanceOf" | "ownerOf",
  argument: Code,
): { hasWord: Code; word: Code } {
  const [hasWord, word] = [body.declare("answered", "bool"), body.declare("answer", "uint256")];
  const signature = TOKEN_FUNCTIONS[name];
  body.assembly(
    text(`mstore(0, ${selectorOfText(signature)}) // ${signature}`),
    sol`mstore(32, ${argument})`,
    withEffect(sol`${hasWord} := staticcall(gas(), ${token}, 28, 36, 0, 32)`, READS),
    sol`${hasWord} := and(${hasWord}, gt(returndatasize(), 31))`,
    sol`${word} := mload(0)`,
  );
  return { hasWord, word };
}

/** Only the traced build asks, so a token that burns its gas must not end the transaction. */
const GAS_TO_LOOK = 2_000_000;

/** For a probe. `show` is written for the case that the token answers. */
export function peekBalance(
  body: Body,
  token: TokenType,
  holder: Code,
  show: (balance: Code) => void,
): void {
  const [succeeded, answer] = [
    body.declare("succeeded", "bool"),
    body.declare("answer", "bytes memory"),
  ];
  const view = sol`${tokenAddress(body.unit, token)}.staticcall{gas: ${`${GAS_TO_LOOK}`}}`;
  body.line(sol`(${succeeded}, ${answer}) = ${call(view, [encoded("balanceOf", [holder])])}`);
  body.if(allOf([succeeded, isWordLong(answer)]), () => show(firstWordOf(answer)));
}

function isWordLong(answer: Code): Code {
  return binary(lengthOf(answer), ">=", stable("32"));
}

function firstWordOf(answer: Code): Code {
  return call("abi.decode", [answer, stable("(uint256)")]);
}

/** `span` is where a refusal is reported. */
export function balanceOf(
  outer: Body,
  token: TokenType,
  span: SourceLocation | undefined,
  holder = SELF,
): Code {
  const mark = span ? markArgument(outer, span) : [];
  return outer.unit.helper<string>(`balance ${token.id} ${mark.length}`, [holder, ...mark], () => ({
    name: `_balanceOf${titleCase(token.name)}`,
    parameters: { holder: "address", ...(mark.length > 0 && { site: "uint256" }) },
    result: "uint256",
    mayFail: true,
    write: (body, { holder = SELF, site }) => {
      // Assembly can read no immutable, and would see an address's unused bits.
      const address = body.declare("token", "address", tokenAddress(body.unit, token));
      const argument = body.declare("argument", "uint256", call("uint160", [holder]));
      const { hasWord, word } = askView(body, address, "balanceOf", argument);
      body.if(not(hasWord), () => {
        if (site) sendProbe(body, [site]);
        fail(body, {
          cause: "unreadable",
          place: [`${token.name}[`, { type: ADDRESS, code: holder }, "]"],
        });
      });
      body.return(word);
    },
  }));
}

export function owns(outer: Body, token: Code, id: Code, holder = SELF): Code {
  return outer.unit.helper("owns", [token, holder, id], () => ({
    name: "_owns",
    doc: "An `ownerOf` that reverts means no, as for an id that has been burnt.",
    parameters: { token: "address", holder: "address", id: "uint256" },
    result: "bool",
    write: (body, parameters) => {
      const { hasWord, word } = askView(body, parameters.token, "ownerOf", parameters.id);
      body.return(allOf([hasWord, binary(word, "==", call("uint160", [parameters.holder]))]));
    },
  }));
}

/** An amount or an id of a token, in a flow. */
export interface Tokens {
  readonly type: TokenType;
  readonly code: Code;
}

const PARAMETERS: Record<Order, Readonly<Record<string, string>>> = {
  approve: { spender: "address", value: "uint256" },
  transfer: { to: "address", value: "uint256" },
  transferFrom: { from: "address", to: "address", value: "uint256" },
  safeTransferFrom: { from: "address", to: "address", id: "uint256" },
};

/** Fails the flow of `what` if the token refuses. */
export function order(
  outer: Body,
  what: Tokens,
  { span, ...ends }: Ends,
  name: Order,
  ...args: readonly Code[]
): void {
  const isDone = outer.unit.helper<string>(
    `token ${name}`,
    [tokenAddress(outer.unit, what.type), ...args],
    () => ({
      name: `_${name}`,
      parameters: { token: "address", ...PARAMETERS[name] },
      result: "bool",
      write: (body, { token = ZERO, ...rest }) =>
        body.return(accepts(body, token, encoded(name, Object.values(rest)))),
    }),
  );
  failIf(outer, not(isDone), { cause: "tokenRefused", ...ends, what }, span);
}

function accepts(outer: Body, target: Code, data: Code): Code {
  return outer.unit.helper("token accepts", [target, data], () => ({
    name: "_accepts",
    doc: "Some tokens refuse by returning false, and some return nothing when all is well.",
    parameters: { token: "address", request: "bytes memory" },
    result: "bool",
    write: (body, { token, request }) => {
      const [succeeded, answer] = [
        body.declare("succeeded", "bool"),
        body.declare("answer", "bytes memory"),
      ];
      body.line(withEffect(sol`(${succeeded}, ${answer}) = ${token}.call(${request})`, WRITES));
      body.if(binary(lengthOf(answer), "==", ZERO), () => body.return(succeeded));
      body.return(allOf([succeeded, isWordLong(answer), binary(firstWordOf(answer), "==", ONE)]));
    },
  }));
}

/** Some tokens refuse to move nothing. */
export function unlessZero(body: Body, { type, code }: Tokens, write: () => void): void {
  if (!type.fungible) write();
  else if (code.literal === undefined) body.if(binary(code, "!=", ZERO), write);
  else if (code.literal !== 0n) write();
}
