import { Download, Ellipsis, List, Maximize2, Minimize2, Workflow } from "lucide-react";
import type { ReactNode, RefObject } from "react";
import { showFlowsAsList, useFlowList } from "../../stores/view/flow-look.ts";
import { useView } from "../../stores/view/view-store.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { Menu } from "../../widgets/controls/Menu.tsx";
import { saveSvg } from "../../widgets/diagram/save-svg.ts";

interface FlowsMenuProps {
  readonly diagram: RefObject<SVGSVGElement | null>;
  /** For the saved file. */
  readonly name: string;
  readonly hasMoves: boolean;
}

export function FlowsMenu({ diagram, name, hasMoves }: FlowsMenuProps): ReactNode {
  const isList = useFlowList();
  const isEnlarged = useView((view) => view.isEnlarged);
  const items = [
    {
      label: "Enlarge",
      icon: Maximize2,
      run: () => useView.setState({ isEnlarged: true }),
    },
    {
      label: isList ? "Show as a diagram" : "Show as a list",
      icon: isList ? Workflow : List,
      run: () => showFlowsAsList(!isList),
    },
    {
      label: "Save the diagram as SVG",
      icon: Download,
      disabled: isList || !hasMoves,
      run: () => diagram.current && saveSvg(diagram.current, name),
    },
  ];
  return (
    <>
      {isEnlarged && (
        <IconButton
          label="Back to the usual size"
          icon={Minimize2}
          onClick={() => useView.setState({ isEnlarged: false })}
        />
      )}
      <Menu
        label="How flows are shown"
        icon={Ellipsis}
        align="end"
        groups={[isEnlarged ? items.slice(1) : items]}
      />
    </>
  );
}
