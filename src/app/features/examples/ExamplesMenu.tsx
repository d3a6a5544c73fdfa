import { Shapes } from "lucide-react";
import type { ReactNode } from "react";
import { TOPICS, type Example } from "../../model/course/examples.ts";
import { goTo } from "../../stores/routing/navigation.ts";
import { Menu, type MenuItem } from "../../widgets/controls/Menu.tsx";

function itemOf({ name, title, summary, showsBug }: Example): MenuItem {
  const view = showsBug ? ({ tab: "compare" } as const) : {};
  return { label: title, detail: summary, run: () => goTo({ kind: "example", name, view }) };
}

const GROUPS = TOPICS.map(({ examples }) => examples.map(itemOf));
const TITLES = TOPICS.map(({ title }) => title);

export function ExamplesMenu(): ReactNode {
  return <Menu label="Examples" icon={Shapes} isLabelled groups={GROUPS} titles={TITLES} />;
}
