import type { Quantity } from "../../core/types.ts";

/** What a place holds after `arriving` is put into it: the papers' ⊕. */
export function combine(held: Quantity, arriving: Quantity): Quantity {
  if (held === "empty") return arriving;
  if (arriving === "empty") return held;
  return held === "any" && arriving === "any" ? "any" : "nonempty";
}

/** What is left after `taken` elements leave: the papers' ⊖. It is not sound for amounts. */
export function split(held: Quantity, taken: Quantity | "every"): Quantity {
  if (taken === "empty") return held;
  if (held === "empty" || taken === "every") return "empty";
  return held === "one" && taken !== "any" ? "empty" : "any";
}

export function join(a: Quantity, b: Quantity): Quantity {
  if (fits(a, b)) return b;
  return fits(b, a) ? a : "any";
}

export function fits(known: Quantity, declared: Quantity): boolean {
  return known === declared || declared === "any" || (known === "one" && declared === "nonempty");
}
