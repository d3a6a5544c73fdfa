import { Flame, Globe, Sparkles, X, type LucideIcon } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { EndKind } from "../../../psamathe/report/flow-report.ts";
import type { Move, MoveEnd, MoveOutcome } from "../../model/diagram/move.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { BreakableCode, Change, PlaceName } from "../../widgets/results/Change.tsx";
import { LineLink } from "../../widgets/results/LineLink.tsx";
import "./flow-row.css";

/** Whether a flow is before, at or after the one that is being stepped through. */
export type PlaybackPhase = "past" | "present" | "future";

interface FlowRowProps {
  readonly move: Move;
  /** Its place in the order, if there are others. */
  readonly number?: number;
  readonly colour: string;
  readonly phase: PlaybackPhase;
  /** One line, where there are many. */
  readonly isCompact: boolean;
  /** Whether the transaction has flows in other contracts too. */
  readonly namesContract: boolean;
  readonly onSelect: () => void;
  /** As they were when it ran. */
  readonly files: readonly WorkspaceFile[] | undefined;
}

const SHOWN_ELEMENTS = { compact: 2, full: 12 };

/** One flow: a box at each end, and between them an arrow that carries what moved. */
export function FlowRow(props: FlowRowProps): ReactNode {
  const { move, number, colour, phase, isCompact, namesContract, onSelect, files } = props;
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (phase === "present") row.current?.scrollIntoView({ block: "nearest" });
  }, [phase]);

  const moveOutcome = move.outcome;
  const shown = move.elements.slice(0, isCompact ? SHOWN_ELEMENTS.compact : SHOWN_ELEMENTS.full);
  const hidden = move.elements.length - shown.length;
  const notes = [
    namesContract && move.contract !== undefined && `in ${move.contract}`,
    move.via.length > 0 && `via ${move.via.join(", ")}`,
    moveOutcome !== "done" && moveOutcome,
    move.caughtBy && `by the try on line ${move.caughtBy.line}`,
    move.decimals !== undefined && `${move.decimals} decimals`,
  ];
  return (
    <li
      ref={row}
      className="flow"
      data-move-outcome={moveOutcome}
      data-phase={phase}
      data-compact={isCompact}
      aria-current={phase === "present" ? "step" : undefined}
      style={{ "--asset": colour }}
    >
      {number !== undefined && (
        <button
          type="button"
          className="flow-number"
          aria-label={`Go to flow ${number}`}
          onClick={onSelect}
        >
          {number}
        </button>
      )}
      <End end={move.from} side="From" {...{ phase, moveOutcome, isCompact }} />
      <div className="flow-arrow">
        <code className="flow-what">
          {shown.join(", ")}
          {hidden > 0 && ` and ${hidden} more`}
        </code>
        <span className="flow-shaft">{moveOutcome === "failed" && <X />}</span>
        <span className="flow-note">
          <BreakableCode text={[...notes.filter(Boolean), ...(move.at ? [""] : [])].join(" · ")} />
          {move.at && <LineLink site={move.at} files={files} subject="flow" />}
        </span>
      </div>
      <End end={move.to} side="To" {...{ phase, moveOutcome, isCompact }} />
    </li>
  );
}

/** What to say of an end that holds nothing of its own. */
const CAPTIONS: Partial<Record<EndKind, readonly [string, LucideIcon?]>> = {
  new: ["created", Sparkles],
  consume: ["destroyed", Flame],
  payment: ["sent with the call"],
  stage: ["into the call"],
};

interface EndProps {
  readonly end: MoveEnd;
  readonly side: "From" | "To";
  readonly moveOutcome: MoveOutcome;
  readonly phase: PlaybackPhase;
  readonly isCompact: boolean;
}

function End({
  end: { name, kind, before, after, isNet },
  side,
  phase,
  moveOutcome,
  isCompact,
}: EndProps): ReactNode {
  const [caption, Icon] = CAPTIONS[kind] ?? [];
  return (
    <div className="flow-end" data-kind={kind} role="group" aria-label={`${side} ${name}`}>
      <PlaceName name={name} />
      {before === undefined ? (
        caption !== undefined && (
          <span className="flow-caption">
            {Icon && <Icon />}
            {Icon && moveOutcome === "failed" ? `not ${caption}` : caption}
          </span>
        )
      ) : isNet ? (
        <Change
          after={
            phase === "future" ? "" : `${after?.startsWith("-") ? "" : "+"}${after} in this step`
          }
        />
      ) : after === undefined || phase === "future" ? (
        <Change after={before} />
      ) : (
        <Change before={before} after={after} />
      )}
      {kind === "ledger" && name.endsWith("]") && (
        <span
          className="flow-caption flow-outside"
          title="The token's own ledger, outside the contract"
        >
          <Globe />
          {isCompact ? "outside" : "outside the contract"}
        </span>
      )}
    </div>
  );
}
