import type { ReactNode } from "react";
import { listedSome } from "../../../text/words.ts";
import type { Move } from "../../model/diagram/move.ts";
import { shortValue } from "../../../chain/values/shorten.ts";
import { LineLink, type Linking } from "../results/LineLink.tsx";

/** The move that is under way, with its exact amount. */
export function MoveCaption({ move, ...linking }: Linking & { readonly move: Move }): ReactNode {
  const { elements, from, to, at, decimals, outcome } = move;
  return (
    <p className="move-caption">
      <code>{shortValue(listedSome(elements, 3))}</code>
      {decimals !== undefined && ` (${decimals} decimals)`} from{" "}
      <code>{shortValue(from.name)}</code> to <code>{shortValue(to.name)}</code>
      {outcome !== "done" && `, ${outcome === "undone" ? "later undone" : "fails"}`}
      {at && " · "}
      {at && <LineLink site={at} subject="flow" {...linking} />}
    </p>
  );
}
