// A diagram before it is laid out: boxes, the contracts around them, and labelled arrows.
import type { Size } from "./typeset.ts";

export interface SceneBox {
  readonly id: string;
  readonly size: Size;
  /** The contract that it stands in. */
  readonly frame?: string;
}

export interface SceneArrow {
  readonly from: string;
  readonly to: string;
  /** Of its label. */
  readonly size: Size;
}

export interface Scene<Box extends SceneBox = SceneBox, Arrow extends SceneArrow = SceneArrow> {
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

const BOX_PADDING = { x: 11, y: 7 };
const LABEL_PADDING = { x: 6, y: 2 };

export function boxAround({ width, height }: Size): Size {
  return { width: Math.max(56, width + 2 * BOX_PADDING.x), height: height + 2 * BOX_PADDING.y };
}

export function labelAround({ width, height }: Size): Size {
  return { width: width + 2 * LABEL_PADDING.x, height: height + 2 * LABEL_PADDING.y };
}
