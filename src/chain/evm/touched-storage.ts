// Storage has no list of its keys, so the chain keeps what the transactions have told of them.
import type { Hex } from "viem";
import { lastingFrames, type Frame } from "../trace/frame.ts";

/** One frame's dealings with a contract's storage, and those before it. */
export interface Touch {
  readonly hashed: readonly Uint8Array[];
  readonly written: readonly bigint[];
  /** Whose code it ran, if not the contract's own. */
  readonly delegate?: Hex;
  readonly earlier?: Touch;
}

export type TouchedStorage = ReadonlyMap<Hex, Touch>;

export function withTouches(
  before: TouchedStorage,
  root: Frame,
  isWanted: (frame: Frame) => boolean,
): TouchedStorage {
  const frames = lastingFrames(root).filter(
    (frame) => !frame.isStatic && frame.run?.code.length && isWanted(frame),
  );
  if (frames.length === 0) return before;
  const touched = new Map(before);
  for (const { address, delegate, run } of frames) {
    const { hashed = [], written = [] } = run ?? {};
    touched.set(address, { hashed, written, delegate, earlier: touched.get(address) });
  }
  return touched;
}

/** Oldest first. */
export function touchesOf(touched: TouchedStorage, address: Hex): Touch[] {
  const touches: Touch[] = [];
  for (let touch = touched.get(address); touch; touch = touch.earlier) touches.push(touch);
  return touches.reverse();
}
