import type { CallStep } from "./scenario.ts";

/** `token`, `pick` and `(uint8)`, for `token.pick(uint8)`. Most calls have no signature. */
export function partsOfCall({
  call,
}: CallStep): Record<"target" | "routine" | "signature", string> {
  const [, target = "", routine = "", signature = ""] = /^(.*)\.([^(]*)(.*)$/s.exec(call) ?? [];
  return { target: target.trim(), routine: routine.trim(), signature };
}
