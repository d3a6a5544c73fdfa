import type { ReactNode } from "react";
import type { AssetState } from "../../../psamathe/report/state.ts";
import { counted } from "../../../text/words.ts";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import { Change } from "../../widgets/results/Change.tsx";

interface AssetBarProps {
  readonly asset: AssetState;
  /** The deployment whose places these are. */
  readonly holder: string;
  /** The total before the selected step. */
  readonly before?: string;
  readonly colour: string;
}

/** The others share one segment. */
const LARGEST_SHOWN = 8;

/** All that a contract has of one asset, as a bar that is divided among the places that hold it. */
export function AssetBar({
  asset: { type, total, holders, token },
  holder,
  before,
  colour,
}: AssetBarProps): ReactNode {
  const largest = new Set(holders.toSorted((a, b) => b.share - a.share).slice(0, LARGEST_SHOWN));
  const shown = holders.filter((holder) => largest.has(holder));
  const others = holders.length - shown.length;
  const rest = 1 - shown.reduce((sum, { share }) => sum + share, 0);
  return (
    <div
      className="asset"
      role="group"
      aria-label={`Where ${type} is`}
      style={{ "--asset": colour }}
    >
      <p className="supply">
        <code>{type}</code> <Change before={before === total ? undefined : before} after={total} />{" "}
        {token ? "in its places" : type === "ether" ? "held" : "in existence"}
        {token && (
          <span className="token-says" data-agreement={token.agreement}>
            {" · "}
            <code>{token.name}</code>{" "}
            {token.balance === undefined ? (
              `does not say what ${holder} has`
            ) : (
              <>
                says {holder} has <strong>{token.balance}</strong>
              </>
            )}
          </span>
        )}
      </p>
      {token?.remark !== undefined && (
        <p className="token-remark" data-agreement={token.agreement}>
          <TextWithCode text={token.remark} />
        </p>
      )}
      {shown.length > 0 && (
        <ul className="asset-bar">
          {shown.map(({ place, amount, share }) => (
            <li key={place} style={{ flexGrow: share }}>
              <code>{place}</code> <strong>{amount}</strong>
            </li>
          ))}
          {others > 0 && <li style={{ flexGrow: rest }}>{counted(others, "other place")}</li>}
        </ul>
      )}
    </div>
  );
}
