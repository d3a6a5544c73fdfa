import { Fragment, useState, type ReactNode } from "react";
import {
  Group,
  Panel,
  Separator,
  type Layout,
  type LayoutChangedMeta,
  type PanelProps,
} from "react-resizable-panels";
import { loadPreferences, savePreferences } from "../../stores/preferences/preferences.ts";
import "./pane.css";

interface Part {
  readonly id: string;
  /** The first size, in percent. */
  readonly share: number;
  readonly content: ReactNode;
  /** Given for a part that resizes itself. */
  readonly panelRef?: PanelProps["panelRef"];
}

interface SplitProps {
  /** The sizes are remembered under this name. */
  readonly id: string;
  readonly orientation: "horizontal" | "vertical";
  readonly parts: readonly Part[];
  /** This part covers the others, which keep their sizes and their state. */
  readonly alone?: string;
}

export function Split({ id, orientation, parts, alone }: SplitProps): ReactNode {
  const [defaultLayout] = useState(() => rememberedLayout(id, parts));
  const onLayoutChanged = (layout: Layout, { isUserInteraction }: LayoutChangedMeta): void => {
    if (!isUserInteraction) return;
    savePreferences({ splits: { ...loadPreferences().splits, [id]: layout } });
  };
  const minSize = orientation === "horizontal" ? 300 : 42;
  return (
    <Group
      className="split"
      data-has-alone={alone !== undefined}
      disabled={alone !== undefined}
      {...{ orientation, defaultLayout, onLayoutChanged }}
    >
      {parts.map((part, index) => (
        <Fragment key={part.id}>
          {index > 0 && <Separator className="separator" aria-label={`Resize the ${part.id}`} />}
          <Panel
            id={part.id}
            panelRef={part.panelRef}
            defaultSize={`${part.share}%`}
            minSize={minSize}
          >
            <div className="split-part" data-alone={part.id === alone}>
              {part.content}
            </div>
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}

/** Sizes that another release remembered for other parts are passed over. */
function rememberedLayout(id: string, parts: readonly Part[]): Layout | undefined {
  const layout = loadPreferences().splits[id] ?? {};
  const fits =
    Object.keys(layout).length === parts.length && parts.every((part) => part.id in layout);
  return fits ? layout : undefined;
}
