import { useEffect, useRef, useState, type RefObject } from "react";
import type { ManualPlace } from "../../stores/view/manual-store.ts";

/** A heading this many pixels below the top of the page's frame is the one being read. */
const READING_LINE = 48;

interface PresentAnchor {
  /** Absent above the first section. */
  readonly anchor: string | undefined;
  readonly onScroll: () => void;
}

/** Scrolls the page to `place`, and from there follows the reader. */
export function usePresentAnchor(
  frame: RefObject<HTMLElement | null>,
  place: ManualPlace,
): PresentAnchor {
  const [scrolled, setScrolled] = useState<{ from: ManualPlace; anchor?: string }>();
  // The last sections cannot come to the top, and must still be marked when they are chosen.
  const jumpedTo = useRef<number>(undefined);
  useEffect(() => {
    const heading = headingsIn(frame.current).find((each) => anchorIn(each) === place.section);
    if (heading) heading.scrollIntoView();
    else frame.current?.scrollTo(0, 0);
    jumpedTo.current = frame.current?.scrollTop;
  }, [frame, place]);

  const onScroll = (): void => {
    if (!frame.current || frame.current.scrollTop === jumpedTo.current) return;
    jumpedTo.current = undefined;
    const line = frame.current.getBoundingClientRect().top + READING_LINE;
    const passed = headingsIn(frame.current).findLast(
      (heading) => heading.getBoundingClientRect().top <= line,
    );
    const anchor = anchorIn(passed);
    if (scrolled?.from !== place || scrolled.anchor !== anchor)
      setScrolled({ from: place, anchor });
  };
  return { anchor: scrolled?.from === place ? scrolled.anchor : place.section, onScroll };
}

function headingsIn(frame: HTMLElement | null): HTMLElement[] {
  return [...(frame?.querySelectorAll<HTMLElement>("[data-anchor]") ?? [])];
}

function anchorIn(heading: HTMLElement | undefined): string | undefined {
  return heading?.dataset["anchor"];
}
