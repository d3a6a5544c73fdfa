// What a contract asks of a token. A token may be any contract, so each answer is read as bytes.
import { string } from "./values.ts";
import { pad, type Hex } from "viem";
import { ADDRESS, type TokenType } from "../core/types.ts";
import { firstWord } from "../report/token-answer.ts";
import type { Typed } from "../report/value.ts";
import { selectorOfText } from "../target/selectors.ts";
import { ERC721_INTERFACE, TOKEN_FUNCTIONS } from "../target/token-standards.ts";
import { deliver } from "./calls.ts";
import { evaluate } from "./evaluate.ts";
import { located } from "./execute.ts";
import type { Frame } from "./machine.ts";
import { catching, refusedBy, Revert } from "./revert.ts";
import type { Ends } from "./take.ts";

type TokenFunction = keyof typeof TOKEN_FUNCTIONS;

const VIEWS: readonly TokenFunction[] = ["balanceOf", "ownerOf", "supportsInterface"];

export function tokenAddressKey(self: string, { id }: TokenType): string {
  return `${self} token ${id}`;
}

export function addressOf({ machine, self }: Frame, token: TokenType): string {
  return string(machine.store.get(tokenAddressKey(self, token)));
}

/** At the start of `on create`. */
export function bindTokens(frame: Frame): void {
  const { machine, self, code } = frame;
  const bound = new Map<string, TokenType>();
  for (const { type, address: node } of code.contract.tokens) {
    const value = string(evaluate(frame, node));
    const [address, element] = [{ type: ADDRESS, value }, bound.get(value)];
    machine.write(tokenAddressKey(self, type), value);
    located(frame, node.span, () => {
      if (!machine.code.has(value)) throw new Revert({ cause: "tokenWithoutCode", address, type });
      if (element) throw new Revert({ cause: "tokenShared", address, type, element });
      if (type.fungible && isErc721(frame, type))
        throw new Revert({ cause: "tokenOfIds", address, type });
    });
    bound.set(value, type);
  }
}

function isErc721(frame: Frame, token: TokenType): boolean {
  const id = pad(ERC721_INTERFACE.id, { dir: "right" });
  return wordOf(request(frame, token, "supportsInterface", [id])) === 1n;
}

/** The arguments are addresses and numbers. */
function request(
  frame: Frame,
  token: TokenType,
  name: TokenFunction,
  args: readonly (string | bigint)[],
): Hex | Revert {
  const { machine, self } = frame;
  const words = args.map((arg) => BigInt(arg).toString(16).padStart(64, "0"));
  const data: Hex = `${selectorOfText(TOKEN_FUNCTIONS[name])}${words.join("")}`;
  const send = (): Hex =>
    deliver(machine, addressOf(frame, token), data, { sender: self, payment: 0n });
  return catching(VIEWS.includes(name) ? () => machine.readOnly(send) : send);
}

function wordOf(outcome: Hex | Revert): bigint | undefined {
  return outcome instanceof Revert ? undefined : firstWord(outcome);
}

/** Undefined if the token does not say. */
export function peekBalance(frame: Frame, token: TokenType, holder: string): bigint | undefined {
  return wordOf(frame.machine.peeking(() => request(frame, token, "balanceOf", [holder])));
}

export function balanceOf(frame: Frame, token: TokenType, holder = frame.self): bigint {
  const outcome = request(frame, token, "balanceOf", [holder]);
  const balance = wordOf(outcome);
  if (balance !== undefined) return balance;
  const place = [`${token.name}[`, { type: ADDRESS, value: holder }, "]"];
  throw refusedBy(addressOf(frame, token), outcome, { cause: "unreadable", place });
}

/** An `ownerOf` that fails means no. */
export function owns(frame: Frame, token: TokenType, id: bigint, holder = frame.self): boolean {
  return wordOf(request(frame, token, "ownerOf", [id])) === BigInt(holder);
}

/** Fails the flow of `what`, unless the token returns `true` or nothing. */
export function demand(
  frame: Frame,
  what: Typed & { readonly type: TokenType },
  ends: Ends,
  name: TokenFunction,
  ...args: readonly (string | bigint)[]
): void {
  const outcome = request(frame, what.type, name, args);
  if (outcome === "0x" || wordOf(outcome) === 1n) return;
  throw refusedBy(addressOf(frame, what.type), outcome, { cause: "tokenRefused", ...ends, what });
}
