import { Flame, Globe, Sparkles, X, type LucideIcon } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { EndKind, FlowEnd } from "../../../psamathe/report/flow-report.ts";
import type { WorkspaceFile } from "../../model/workspace/workspace.ts";
import { moveOutcomeOf, type Move, type MoveOutcome } from "../../stores/view/moves.ts";
import { BreakableCode, Change, PlaceName } from "../../widgets/results/Change.tsx";
import { LineLink } from "./LineLink.tsx";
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
  /** The flow's file, as it was when it ran. */
  readonly source: WorkspaceFile | undefined;
}

const SHOWN_ELEMENTS = { compact: 2, full: 12 };

/** One flow: a box at each end, and between them an arrow that carries what moved. */
export function FlowRow(props: FlowRowProps): ReactNode {
  const { move, number, colour, phase, isCompact, namesContract, onSelect, source } = props;
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (phase === "present") row.current?.scrollIntoView({ block: "nearest" });
  }, [phase]);

  const moveOutcome = moveOutcomeOf(move);
  const shown = move.elements.slice(0, isCompact ? SHOWN_ELEMENTS.compact : SHOWN_ELEMENTS.full);
  const hidden = move.elements.length - shown.length;
  const notes = [
    namesContract && `in ${move.contract}`,
    move.via.length > 0 && `via ${move.via.join(", ")}`,
    moveOutcome !== "done" && moveOutcome,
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
      <End name={move.from} end={move.source} side="From" {...{ phase, moveOutcome, isCompact }} />
      <div className="flow-arrow">
        <code className="flow-what">
          {shown.join(", ")}
          {hidden > 0 && ` and ${hidden} more`}
        </code>
        <span className="flow-shaft">{move.failed && <X />}</span>
        <span className="flow-note">
          <BreakableCode text={notes.map((note) => (note ? `${note} · ` : "")).join("")} />
          {source && <LineLink source={source} span={move.span} line={move.line} subject="flow" />}
        </span>
      </div>
      <End name={move.to} end={move.destination} side="To" {...{ phase, moveOutcome, isCompact }} />
      {move.message !== undefined && phase !== "future" && (
        <p className="flow-message">{move.message}</p>
      )}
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
  readonly name: string;
  readonly end: FlowEnd;
  readonly side: "From" | "To";
  readonly moveOutcome: MoveOutcome;
  readonly phase: PlaybackPhase;
  readonly isCompact: boolean;
}

function End({
  name,
  end: { kind, before, after },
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
      ) : after === undefined || phase === "future" ? (
        <Change after={before} />
      ) : (
        <Change before={before} after={after} />
      )}
      {kind === "ledger" && (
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
