import type * as Editor from "./editor.ts";

/** A page may open on a view without an editor, so nothing waits longer than this, in milliseconds. */
const TIMEOUT = 1000;

let loading: Promise<typeof Editor> | undefined;
let announce = (): void => {};
const painted = new Promise<void>((resolve) => (announce = resolve));

export function loadEditor(): Promise<typeof Editor> {
  return (loading ??= import("./editor.ts"));
}

export function noteTextShown(): void {
  requestAnimationFrame(() => setTimeout(announce));
}

/** Lets an editor draw its text before other work takes the network and the processor. */
export function afterFirstPaint(): Promise<void> {
  loadEditor().then(() => setTimeout(announce, TIMEOUT), announce);
  return painted;
}
