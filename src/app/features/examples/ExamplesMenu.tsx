import { Shapes } from "lucide-react";
import type { ReactNode } from "react";
import { EXAMPLES, type Example } from "../../model/course/examples.ts";
import { goTo } from "../../stores/routing/navigation.ts";
import { Menu, type MenuItem } from "../../widgets/controls/Menu.tsx";

function itemOf({ name, title, summary, showsBug }: Example): MenuItem {
  const view = showsBug ? ({ tab: "compare" } as const) : {};
  return { label: title, detail: summary, run: () => goTo({ kind: "example", name, view }) };
}

const GROUPS = [
  EXAMPLES.filter(({ showsBug, paths }) => !showsBug && !paths).map(itemOf),
  EXAMPLES.filter(({ showsBug }) => showsBug).map(itemOf),
  EXAMPLES.filter(({ paths }) => paths).map(itemOf),
];

export function ExamplesMenu(): ReactNode {
  return <Menu label="Examples" icon={Shapes} isLabelled groups={GROUPS} />;
}
