import { Tabs } from "radix-ui";
import { useState, type ReactNode } from "react";
import "./pane.css";

export interface Tab<Title extends string> {
  readonly title: Title;
  readonly content: ReactNode;
  /** At the end of the tab bar, while this tab is shown. */
  readonly status?: ReactNode;
  /** It is taken down when it is left. */
  readonly isTransient?: boolean;
}

interface TabbedPaneProps<Title extends string> {
  readonly label: string;
  readonly tabs: readonly Tab<Title>[];
  readonly selected: Title;
  readonly onSelect: (title: Title) => void;
  /** At the very end of the tab bar. */
  readonly action?: ReactNode;
}

/** A tab is built when first shown, then kept, with its scroll position and undo history. */
export function TabbedPane<Title extends string>({
  label,
  tabs,
  selected,
  onSelect,
  action,
}: TabbedPaneProps<Title>): ReactNode {
  const [visited, setVisited] = useState<readonly string[]>([selected]);
  if (!visited.includes(selected)) setVisited([...visited, selected]);
  return (
    <Tabs.Root
      className="pane"
      value={selected}
      onValueChange={(title) => onSelect(title as Title)}
    >
      <div className="pane-bar">
        <TabStrip label={label} titles={tabs.map(({ title }) => title)} />
        {tabs.find(({ title }) => title === selected)?.status}
        {action}
      </div>
      {tabs.map(({ title, content, isTransient }) => (
        <Tabs.Content key={title} className="tab-content" value={title} tabIndex={-1} forceMount>
          {(isTransient ? title === selected : visited.includes(title)) && content}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}

interface TabStripProps {
  readonly label: string;
  readonly titles: readonly string[];
}

export function TabStrip({ label, titles }: TabStripProps): ReactNode {
  return (
    <Tabs.List className="tab-strip" aria-label={label}>
      {titles.map((title) => (
        <Tabs.Trigger key={title} value={title}>
          {title}
        </Tabs.Trigger>
      ))}
    </Tabs.List>
  );
}
