import { Tabs } from "radix-ui";
import { useEffect, useRef, type ReactNode } from "react";
import { PAGES } from "../../model/course/pages.ts";
import { anchorOf, sectionsOf } from "../../model/course/sections.ts";
import { showManual, type ManualPlace } from "../../stores/view/manual-store.ts";
import { TabStrip } from "../../widgets/controls/TabbedPane.tsx";
import { Markdown } from "../../widgets/markdown/Markdown.tsx";
import "./manual.css";

export function Manual({ place }: { readonly place: ManualPlace }): ReactNode {
  const { name, title, text } = PAGES.find((each) => each.name === place.page) ?? PAGES[0];
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const heading = body.current?.querySelector(
      `[data-anchor="${CSS.escape(place.section ?? "")}"]`,
    );
    if (heading) heading.scrollIntoView();
    else body.current?.scrollTo(0, 0);
  }, [place]);
  const goToPage = (chosen: string): void =>
    showManual({ page: PAGES.find((each) => each.title === chosen)?.name });
  return (
    <Tabs.Root className="manual" value={title} onValueChange={goToPage}>
      <div className="pane-bar">
        <TabStrip label="Pages" titles={PAGES.map((each) => each.title)} />
      </div>
      <nav aria-label="Sections">
        {[...sectionsOf(text).keys()].map((heading) => (
          <button
            key={heading}
            type="button"
            onClick={() => showManual({ page: name, section: anchorOf(heading) })}
          >
            {heading}
          </button>
        ))}
      </nav>
      <Tabs.Content ref={body} className="manual-page" value={title}>
        <Markdown page={name} text={text} />
      </Tabs.Content>
    </Tabs.Root>
  );
}
