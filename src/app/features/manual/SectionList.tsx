import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";
import type { Section } from "./outline.ts";
import type { Snippet } from "./search-manual.ts";

interface SectionListProps {
  readonly label: string;
  /** Contents, or with snippets what a search has found. */
  readonly entries: readonly { readonly section: Section; readonly snippet?: Snippet }[];
  readonly current: Section | undefined;
  readonly onChoose: (section: Section) => void;
}

/** The list is long, so it is one stop for Tab, and the arrow keys move in it. */
export function SectionList({ label, entries, current, onChoose }: SectionListProps): ReactNode {
  const list = useRef<HTMLElement>(null);
  const isContents = entries[0]?.snippet === undefined;
  useEffect(() => {
    const marked = list.current?.querySelector('[aria-current="true"]');
    // Results stay as they are, with the best on top.
    if (marked && isContents) scrollIntoFrame(marked, "nav");
  }, [current, isContents]);
  const stop = entries.find(({ section }) => section === current) ?? entries[0];
  const moveFocus = (event: KeyboardEvent, from: number): void => {
    const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: entries.length - 1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    list.current?.querySelectorAll("button")[to]?.focus();
  };
  return (
    <nav ref={list} aria-label={label}>
      {entries.map(({ section, snippet }, index) => (
        <button
          key={`${section.page.name} ${section.anchor}`}
          type="button"
          data-level={snippet ? undefined : section.level}
          aria-current={section === current}
          tabIndex={section === stop?.section ? 0 : -1}
          onClick={() => onChoose(section)}
          onKeyDown={(event) => moveFocus(event, index)}
        >
          {snippet ? (
            <>
              <strong>{section.heading}</strong> <small>{section.page.title}</small>{" "}
              <span>
                {snippet.before}
                <mark>{snippet.match}</mark>
                {snippet.after}
              </span>
            </>
          ) : (
            section.heading
          )}
        </button>
      ))}
    </nav>
  );
}
