import type { ComponentProps, DragEvent } from "react";
import { moveStep } from "../../stores/view/selection.ts";

const STEP = "application/x-psamathe-step";

/** Makes an element the handle by which the step at `index` is dragged. */
export function dragHandle(index: number): ComponentProps<"span"> {
  return {
    draggable: true,
    title: "Drag to move this step",
    onDragStart: ({ dataTransfer }) => dataTransfer.setData(STEP, String(index)),
  };
}

/** Makes a row the place where a dragged step comes to stand. */
export function dropTarget(index: number): ComponentProps<"li"> {
  const onDrag = (event: DragEvent<HTMLElement>): void => {
    if (!event.dataTransfer.types.includes(STEP)) return;
    event.preventDefault();
    event.currentTarget.toggleAttribute("data-drop-target", event.type === "dragover");
    if (event.type === "drop") moveStep(Number(event.dataTransfer.getData(STEP)), index);
  };
  return { onDragOver: onDrag, onDragLeave: onDrag, onDrop: onDrag };
}
