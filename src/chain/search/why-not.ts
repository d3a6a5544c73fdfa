import { quoted } from "../../text/words.ts";
import { counterpartOf } from "../scenario/counterparts.ts";
import { constructorOf, signatureOf } from "../values/abi.ts";
import type { Player } from "./play/player.ts";
import type { Played } from "./play/position.ts";

/** Undefined if the move succeeded. */
export function whyNot({ before, move, status }: Played, { other }: Player): string | undefined {
  const { action, from, value } = move;
  const subject = action.kind === "deploy" ? "Its constructor" : "It";
  if (status === "succeeded") return undefined;
  if (status === "failed") return `${subject} fails.`;
  if (status === "gaveUp") return `${subject} takes too long for a search.`;
  if (value > before.own.balanceOf(from.address)) return `${from.name} lacks the ether.`;
  if (!other) return "Its target is not there.";
  if (action.kind !== "deploy") return "The other side has no such function.";
  const twin = counterpartOf(action.contract, other.contracts);
  if (!twin)
    return "The other side has no contract of that name, nor one with any of its functions.";
  const [own, theirs] = [action.entry, constructorOf(twin.abi)].map((entry) =>
    signatureOf(entry).replace(/^[^(]*/, ""),
  );
  return `Its constructor takes ${own}, but that of ${quoted(twin.name)} on the other side takes ${theirs}.`;
}
