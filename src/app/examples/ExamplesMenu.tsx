import { Shapes } from "lucide-react";
import type { ReactNode } from "react";
import { goTo } from "../routing/navigation.ts";
import { Menu, type MenuItem } from "../ui/Menu.tsx";
import { EXAMPLES, type Example } from "./examples.ts";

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
