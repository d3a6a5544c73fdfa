import { List } from "lucide-react";
import { Tabs } from "radix-ui";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { counted } from "../../../text/words.ts";
import { presentAddressOf } from "../../model/course/moved-sections.ts";
import { ALL_PAGES, pageNamed, PAGES } from "../../model/course/pages.ts";
import { showManual, type ManualPlace } from "../../stores/view/manual-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { TabStrip } from "../../widgets/controls/TabbedPane.tsx";
import { Markdown } from "../../widgets/markdown/Markdown.tsx";
import { outlineOf, type Section } from "./outline.ts";
import { MAX_QUERY_LENGTH, searchManual } from "./search-manual.ts";
import { SectionList } from "./SectionList.tsx";
import { usePresentAnchor } from "./use-present-anchor.ts";
import "./manual.css";

const SECTIONS = PAGES.flatMap(outlineOf);

/** Any other page has a tab while it is open. */
const TABS = [
  ...["language", "from-solidity", "errors", "playground", "teaching"].map(pageNamed),
  ALL_PAGES,
];

export function Manual({ place: wanted }: { readonly place: ManualPlace }): ReactNode {
  // A new object for each request, so that following a link twice scrolls twice.
  const place = useMemo(() => ({ ...presentAddressOf(wanted) }), [wanted]);
  const page = pageNamed(place.page);
  const tabs = TABS.includes(page) ? TABS : [...TABS, page];
  const body = useRef<HTMLDivElement>(null);
  const side = useRef<HTMLDivElement>(null);
  const { anchor, onScroll } = usePresentAnchor(body, place);
  const contents = SECTIONS.filter((section) => section.page === page);
  const current = contents.find((section) => section.anchor === anchor) ?? contents[0];

  const [query, setQuery] = useState("");
  const hits = useMemo(() => (query.trim() ? searchManual(SECTIONS, query) : undefined), [query]);
  // A phone has no room for the list beside the page, so there it covers the page while it is open.
  const [isListOpen, setListOpen] = useState(false);
  const isContentsOpen = isListOpen && !hits;
  useEffect(() => {
    if (isContentsOpen) side.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }, [isContentsOpen]);

  const choose = (section: Section): void => {
    setListOpen(false);
    showManual({ page: section.page.name, section: section.anchor });
    body.current?.focus();
  };
  const search = (text: string): void => {
    setQuery(text);
    setListOpen(text.trim() !== "");
  };
  const leaveSearchBox = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && hits?.[0]) choose(hits[0].section);
    else if (event.key === "ArrowDown") side.current?.querySelector("button")?.focus();
    else return;
    event.preventDefault();
  };
  const goToPage = (chosen: string): void => {
    setListOpen(false);
    showManual({ page: PAGES.find((each) => each.title === chosen)?.name });
  };

  return (
    <Tabs.Root className="manual" value={page.title} onValueChange={goToPage}>
      <div className="manual-search" role="search">
        <input
          className="input"
          type="search"
          aria-label="Search the reference"
          placeholder="Search: loops, -->"
          maxLength={MAX_QUERY_LENGTH}
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          value={query}
          onChange={(event) => search(event.target.value)}
          onFocus={() => search(query)}
          onKeyDown={leaveSearchBox}
        />
        <Button
          aria-expanded={isContentsOpen}
          onClick={() => {
            setQuery("");
            setListOpen(!isContentsOpen);
          }}
        >
          <List /> Contents
        </Button>
      </div>
      <div ref={side} className="manual-side" data-open={isListOpen}>
        <p role="status">{hits && countOf(hits.length)}</p>
        <SectionList
          key={query}
          label={hits ? "Search results" : "Sections"}
          entries={hits ?? contents.map((section) => ({ section }))}
          current={current}
          onChoose={choose}
        />
      </div>
      <div className="pane-bar">
        <TabStrip label="Pages" titles={tabs.map((each) => each.title)} />
      </div>
      <Tabs.Content ref={body} className="manual-page" value={page.title} onScroll={onScroll}>
        <Markdown page={page.name} text={page.text} />
      </Tabs.Content>
    </Tabs.Root>
  );
}

function countOf(hits: number): string {
  if (hits === 0) return "Nothing found. Try fewer words, or other ones.";
  return counted(hits, "section");
}
