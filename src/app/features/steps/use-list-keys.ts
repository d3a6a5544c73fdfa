import { useLayoutEffect, useRef, type KeyboardEvent, type RefObject } from "react";
import type { Step } from "../../../chain/index.ts";
import {
  moveStep,
  removeStep,
  selectScript,
  selectStep,
  undoListChange,
} from "../../stores/view/selection.ts";

const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

interface List {
  readonly steps: readonly Step[];
  /** Of the selected step. The script's is -1. */
  readonly index: number;
  readonly hasScript: boolean;
  readonly onEdit: (step: Step) => void;
}

interface ListKeys {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

/** The keys of the list of steps. The focus follows the selection, also to another page. */
export function useListKeys({ steps, index, hasScript, onEdit }: List): ListKeys {
  const ref = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    if (!wantsFocus.current) return;
    wantsFocus.current = false;
    focusSelection(ref.current);
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const selected = steps[index];
    const move = MOVES[key];
    if (shiftKey || (altKey && move === undefined)) return;
    if (altKey && move !== undefined) {
      wantsFocus.current = true;
      moveStep(index, index + move);
    } else if (move !== undefined) {
      const step = steps[Math.max(hasScript ? -1 : 0, Math.min(steps.length - 1, index + move))];
      wantsFocus.current = step !== selected;
      if (step) selectStep(step);
      else selectScript();
    } else if (selected && (key === "Delete" || key === "Backspace")) {
      wantsFocus.current = true;
      removeStep(selected);
    } else if (key.toLowerCase() === "z" && (ctrlKey || metaKey)) {
      wantsFocus.current = true;
      undoListChange();
    } else if (selected && key === "F2") onEdit(selected);
    else return;
    event.preventDefault();
  };
  return { ref, onKeyDown };
}

/** An empty list takes the focus itself, so that its keys still work. */
export function focusSelection(list: HTMLElement | null): void {
  (list?.querySelector<HTMLElement>("[aria-current=true]") ?? list)?.focus();
}
