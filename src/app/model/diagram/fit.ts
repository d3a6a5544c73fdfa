import { layOut, type Layout } from "./layout.ts";
import type { Scene } from "./scene.ts";
import type { Size } from "./typeset.ts";

export interface Fitted {
  readonly layout: Layout;
  readonly scale: number;
}

/** Smaller text could not be read, so a larger diagram scrolls. */
const LEAST_SCALE = 0.78;
/** Across is how the language writes a flow, so down must fit this much better. */
const ACROSS_BONUS = 1.12;

const layouts = new WeakMap<Scene, Partial<Record<"across" | "down", Layout>>>();

/** The direction and the size at which a scene fills its room best. */
export function fitInto(scene: Scene, room: Size, mostScale: number): Fitted {
  const known = layouts.get(scene) ?? {};
  layouts.set(scene, known);
  const fit = (layout: Layout): Fitted & { score: number } => {
    const [wide, high] = [room.width / layout.bounds.width, room.height / layout.bounds.height];
    const whole = Math.min(mostScale, wide, high);
    // What must scroll had better scroll down than sideways.
    const score =
      whole >= LEAST_SCALE
        ? whole
        : Math.min(1, wide / LEAST_SCALE) ** 2 *
          Math.min(1, high / LEAST_SCALE) ** 0.5 *
          LEAST_SCALE;
    return {
      layout,
      score,
      scale: whole >= LEAST_SCALE ? whole : Math.max(LEAST_SCALE, Math.min(0.9, wide)),
    };
  };
  const across = fit((known.across ??= layOut(scene, "across")));
  if (across.score >= Math.min(1, mostScale)) return across;
  const down = fit((known.down ??= layOut(scene, "down")));
  return down.score > across.score * ACROSS_BONUS ? down : across;
}
