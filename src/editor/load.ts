import type * as Editor from "./editor.ts";
import { firstPaint, stopWaitingForPaint } from "./first-paint.ts";

/** A page may open on a view without an editor, so nothing waits longer than this, in milliseconds. */
const TIMEOUT = 1000;

let loading: Promise<typeof Editor> | undefined;

export function loadEditor(): Promise<typeof Editor> {
  return (loading ??= import("./editor.ts"));
}

/** Lets an editor draw its text before other work takes the network and the processor. */
export function afterFirstPaint(): Promise<void> {
  loadEditor().then(() => setTimeout(stopWaitingForPaint, TIMEOUT), stopWaitingForPaint);
  return firstPaint;
}
