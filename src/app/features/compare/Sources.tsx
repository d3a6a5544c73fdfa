import { useEffect, useRef, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import type { Alignment } from "../../../editor/alignment.ts";
import type { CodeView, CodeViewOptions } from "../../../editor/code-view.ts";
import { useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { EDITING } from "../../stores/view/editing.ts";
import { LANGUAGES, mapPair, SIDES, type Pair, type Side } from "../../stores/view/pair.ts";
import { goToSource, useView } from "../../stores/view/view-store.ts";
import { shownFile } from "../../stores/workspace/shown-file.ts";
import { useCodeView, type CodeViewHandle } from "../../widgets/controls/use-code-view.ts";
import { matchDeclarations, psamatheDeclarations, solidityDeclarations } from "./matching.ts";
import { flawOf } from "./source-facts.ts";
import { SourceHead } from "./SourceHead.tsx";

const OPTIONS = mapPair(LANGUAGES, (language): CodeViewOptions => ({
  label: `${language} side. Press Escape, then Tab, to leave.`,
  ...EDITING,
  onGoTo: goToSource,
}));
const PRESENTATION_ZOOM = 1.45;
/** Milliseconds of quiet before functions are matched again. */
const PAUSE = 200;

interface SourcesProps {
  readonly pair: Pair<SourceFile>;
  /** The editors are one above the other, so their lines cannot be aligned. */
  readonly isStacked: boolean;
}

export function Sources({ pair, isStacked }: SourcesProps): ReactNode {
  const editors = { left: useEditor("left", pair.left), right: useEditor("right", pair.right) };
  useAlignment(isStacked ? undefined : editors.left.view, editors.right.view, pair);
  return (
    <div className="compare-sources">
      {SIDES.map((side) => (
        <section key={side} aria-label={`${LANGUAGES[side]} side`}>
          <SourceHead side={side} file={pair[side]} />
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
  const isPresenting = useView((state) => state.isPresenting);
  useEffect(() => {
    if (diagnosis) view?.showDiagnostics(diagnosis);
  }, [view, diagnosis]);
  // Hints would make one side look longer than it is.
  useEffect(() => view?.showHints(false), [view]);
  useEffect(() => view?.zoom(isPresenting ? PRESENTATION_ZOOM : 1), [view, isPresenting]);
  return handle;
}

function useAlignment(
  left: CodeView | undefined,
  right: CodeView | undefined,
  pair: Pair<SourceFile>,
): void {
  const alignment = useRef<Alignment>(undefined);
  const isPresenting = useView((state) => state.isPresenting);
  /** The font size at which the flawed line was last scrolled into view. */
  const shownWhile = useRef<boolean>(undefined);
  useEffect(() => {
    const created = left && right && left.alignWith(right);
    alignment.current = created;
    return () => created?.dispose();
  }, [left, right]);

  useEffect(() => {
    let isWanted = true;
    const match = async (): Promise<void> => {
      const outline = await left?.outline();
      if (!outline || !isWanted) return;
      const matches = matchDeclarations({
        left: psamatheDeclarations(outline),
        right: solidityDeclarations(pair.right.text),
      });
      const flaw = shownWhile.current === isPresenting ? undefined : flawOf(pair.right.text);
      shownWhile.current = isPresenting;
      alignment.current?.show(matches.map((each) => [each.left, each.right]));
      // After the frame in which the gaps are made.
      if (flaw) requestAnimationFrame(() => right?.scrollTo(flaw.span));
    };
    const pause = setTimeout(() => void match(), PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(pause);
    };
  }, [left, right, pair.left.text, pair.right.text, isPresenting]);
}
