import type { Random } from "../../chain/search/random.ts";
import { quantityFor } from "./model.ts";
import type { Declared } from "./model.ts";

/**
 * What one program is rich in. A fault often needs several rare things at once, and programs that
 * each exaggerate a few of them meet it far sooner than programs that have a little of everything.
 */
export interface Style {
  /** The chance that a declaration has a quantity. */
  readonly quantities: number;
  /** The chance that an operand, key or argument changes what its neighbours read. */
  readonly effects: number;
  /** How readily a statement is a loop, and a place lies at a position of a list. */
  readonly loops: number;
  readonly positions: number;
  /** How readily a value is converted, joined or hashed. */
  readonly builtins: number;
  /** There is a second contract to call. */
  readonly hasPeer: boolean;
  /** It pays other contracts, and holds their tokens. */
  readonly isSystem: boolean;
}

export function chooseStyle(random: Random, isScript: boolean): Style {
  const isSystem = !isScript && random.chance(0.4);
  return {
    quantities: random.pick([0, 0, 0.3, 0.6]),
    effects: random.pick([0, 0, 0.3, 0.6]),
    loops: random.pick([0, 0.2, 1]),
    positions: random.pick([0, 0.2, 1]),
    builtins: random.pick([0, 0.2, 1]),
    hasPeer: !isScript && !isSystem && random.chance(0.35),
    isSystem,
  };
}

/** The declaration, perhaps with a quantity. */
export function qualified<Item extends Declared>(
  { random, style }: { readonly random: Random; readonly style: Style },
  item: Item,
): Item {
  return random.chance(style.quantities)
    ? { ...item, quantity: quantityFor(random, item.type) }
    : item;
}
