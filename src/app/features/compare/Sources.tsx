import { useEffect, useRef, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import type { Alignment } from "../../../editor/alignment.ts";
import type { CodeView, CodeViewOptions } from "../../../editor/code-view.ts";
import { useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { EDITING } from "../../stores/view/editing.ts";
import { LANGUAGES, mapPair, SIDES, type Pair, type Side } from "../../stores/view/pair.ts";
import { goToSource } from "../../stores/view/view-store.ts";
import { useZoom } from "../../stores/view/zoom.ts";
import { shownFile } from "../../stores/workspace/shown-file.ts";
import { useCodeView, type CodeViewHandle } from "../../widgets/controls/use-code-view.ts";
import { matchDeclarations, psamatheDeclarations, solidityDeclarations } from "./matching.ts";
import { usePointedLine } from "./pointed-line.ts";
import { flawOf } from "./source-facts.ts";
import { SourceHead } from "./SourceHead.tsx";

const OPTIONS = mapPair(LANGUAGES, (language): CodeViewOptions => ({
  label: `${language} side. Press Escape, then Tab, to leave.`,
  ...EDITING,
  onGoTo: goToSource,
}));
/** Milliseconds of quiet before functions are matched again. */
const PAUSE = 200;

interface SourcesProps {
  readonly pair: Pair<SourceFile>;
  /** Where one of these is not in view, a helper is. */
  readonly compared: Pair<SourceFile>;
  /** The editors are one above the other, so their lines cannot be aligned. */
  readonly isStacked: boolean;
}

export function Sources({ pair, compared, isStacked }: SourcesProps): ReactNode {
  const editors = { left: useEditor("left", pair.left), right: useEditor("right", pair.right) };
  // A helper has no counterpart to be aligned with.
  const isApart = isStacked || SIDES.some((side) => pair[side] !== compared[side]);
  useAlignment(editors.left.view, editors.right.view, pair, isApart);
  return (
    <div className="compare-sources">
      {SIDES.map((side) => (
        <section key={side} aria-label={`${LANGUAGES[side]} side`}>
          <SourceHead side={side} file={pair[side]} isHelper={pair[side] !== compared[side]} />
          <div ref={editors[side].container} className="code-view" />
        </section>
      ))}
    </div>
  );
}

function useEditor(side: Side, file: SourceFile): CodeViewHandle {
  const handle = useCodeView(OPTIONS[side], shownFile(file));
  const { view } = handle;
  const diagnosis = useDiagnoses().find(({ name }) => name === file.name);
  const pointed = usePointedLine((line) => (line?.file === file.name ? line : undefined));
  useEffect(() => {
    if (diagnosis) view?.showDiagnostics(diagnosis);
  }, [view, diagnosis]);
  // Hints would make one side look longer than it is.
  useEffect(() => view?.showHints(false), [view]);
  useEffect(() => {
    view?.markLines("pointed", pointed ? [pointed] : []);
    if (pointed) view?.reveal(pointed.span);
  }, [view, pointed]);
  return handle;
}

function useAlignment(
  left: CodeView | undefined,
  right: CodeView | undefined,
  pair: Pair<SourceFile>,
  isApart: boolean,
): void {
  const alignment = useRef<Alignment>(undefined);
  const zoom = useZoom();
  /** The font size at which the flawed line was last scrolled into view. */
  const shownAt = useRef<number>(undefined);
  useEffect(() => {
    const created = left && right && !isApart ? left.alignWith(right) : undefined;
    alignment.current = created;
    return () => created?.dispose();
  }, [left, right, isApart]);

  useEffect(() => {
    let isWanted = true;
    const match = async (): Promise<void> => {
      const outline = await left?.outline();
      if (!outline || !isWanted) return;
      const matches = matchDeclarations({
        left: psamatheDeclarations(outline),
        right: solidityDeclarations(pair.right.text),
      });
      const isFirstLook = shownAt.current !== zoom && !usePointedLine.getState();
      const flaw = isFirstLook ? flawOf(pair.right.text) : undefined;
      shownAt.current = zoom;
      alignment.current?.show(matches.map((each) => [each.left, each.right]));
      if (!flaw) return;
      // After the frame in which the gaps are made.
      requestAnimationFrame(() => right?.scrollTo(flaw.span));
      const counterpart = matches.find((each) => each.right > flaw.span.from) ?? matches.at(-1);
      if (isApart && counterpart) left?.scrollTo({ from: counterpart.left, to: counterpart.left });
    };
    const pause = setTimeout(() => void match(), PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(pause);
    };
  }, [left, right, pair.left.text, pair.right.text, zoom, isApart]);
}
