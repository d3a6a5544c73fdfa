// What a search does not look at, though its user may think that it does.
import { isSolidity } from "../../text/source-file.ts";
import { listedSome, quoted } from "../../text/words.ts";
import { contractAt } from "../session/names.ts";
import { functionsOf, signatureOf } from "../values/abi.ts";
import type { QuickChain, Snapshot } from "./chains/snapshot.ts";
import { abisOf, isNamedAsInvariant, labelOf } from "./play/menu.ts";
import type { Player } from "./play/player.ts";
import type { Position } from "./play/position.ts";

const MOST_NAMED = 12;

/** A sentence for each kind that there is at the last of the starts. */
export function blindSpots(position: Position, player: Player): string[] {
  const sentence = (names: readonly string[], head: string): string[] =>
    names.length > 0 ? [`${head}: ${listedSome(names.map(quoted), MOST_NAMED)}.`] : [];
  if (!player.other || !position.other) {
    const ignored = player.menus
      .at(position)
      .transactions.filter(
        (action) =>
          action.kind === "call" &&
          isSolidity({ name: action.contract.file }) &&
          isNamedAsInvariant(action.entry),
      );
    return sentence(ignored.map(labelOf), "Not watched, since only a view can be an invariant");
  }
  const own = membersOf(position.own, player.own);
  const other = membersOf(position.other, player.other);
  const unshared = [...own, ...other]
    .filter(([key]) => !own.has(key) || !other.has(key))
    .map(([, signature]) => signature);
  return sentence([...new Set(unshared)], "Not compared, since only one side has them");
}

/** The signatures of all functions and events, by keys that are the same on both chains. */
function membersOf(snapshot: Snapshot, chain: QuickChain): Map<string, string> {
  return new Map(
    snapshot.deployments.flatMap((deployment) => {
      const { address } = deployment;
      const { abi = [] } = contractAt(address, [deployment], abisOf(chain)) ?? {};
      return [...functionsOf(abi).map(signatureOf), ...snapshot.eventsDeclaredAt(address)].map(
        (signature) => [`${address} ${signature}`, signature] as const,
      );
    }),
  );
}
