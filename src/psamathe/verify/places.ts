import type { Place, Variable } from "../core/program.ts";
import {
  heldType,
  isAsset,
  isAssetSlot,
  isList,
  isPlainSlot,
  ownsKeys,
  recordOf,
} from "../core/type-facts.ts";
import type { Quantity, Type } from "../core/types.ts";
import { drop } from "./assets.ts";
import {
  ANY,
  NEVER,
  ONE,
  SIZES,
  ZERO,
  anyOrDefault,
  collection,
  emptyOf,
  isEmpty,
  join,
  part,
  record,
} from "./facts.ts";
import type { Facts } from "./facts.ts";
import { prove } from "./proof.ts";
import type { State } from "./state.ts";

/** A place that has been looked up. Its facts have the place's `heldType`. */
export interface Found {
  readonly facts: Facts;
  readonly set: (facts: Facts) => void;
}

/**
 * Looks a place up, once its keys are evaluated, and proves what the core claims on the way. When a
 * reference is looked up `again`, to note what the callee has left, its claims are proved and past.
 */
export function find(
  state: State,
  place: Place,
  use: "inspect" | "fill" | "again" = "inspect",
): Found {
  const { root, steps } = place;
  const known = use === "again" ? [] : place.known;
  const role = state.routine?.role;
  prove(root.role !== "field" || (!!role && role !== "transformer"), "a transformer has no fields");
  // The backend keeps such a variable as a bare value, with no mark that tells if it is there.
  const isBare = isAssetSlot(root.type) && !root.mayBeVacant && use !== "again";
  const isFilling = use === "fill" && steps.length === 0;
  prove(!isBare || isFilling || known[0] === "one", "an unmarked slot is filled when it is used");

  let { type } = root;
  let found: Found = {
    facts: state.get(root),
    set(facts) {
      prove(mayChange(state, root), "only what may change is changed");
      prove(!isBare || !isFilling || !(facts.sizes & ZERO), "an unmarked slot is filled for sure");
      state.set(root, facts);
    },
  };
  for (const [depth, step] of steps.entries()) {
    proveClaim(found.facts, type, known[depth]);
    if (step.kind === "field") found = fieldOf(found, type, step.name);
    else found = step.kind === "key" ? behindKey(found, type) : atPosition(found, type);
    ({ type } = step);
  }
  // An unnamed record that is about to be filled counts as empty once its assets have left.
  if (use === "fill" && known.at(-1) === "empty" && type.kind === "record" && isAsset(type)) {
    drop(found.facts, heldType(type));
    return { ...found, facts: emptyOf(heldType(type)) };
  }
  proveClaim(found.facts, type, known.at(-1));
  return found;
}

function mayChange({ routine, filterLocals }: State, root: Variable): boolean {
  if (root.role === "snapshot" || root.role === "loop") return false;
  if (filterLocals) return filterLocals.has(root);
  return root.role === "field" ? routine?.role !== "view" : routine?.references.get(root) !== false;
}

/** A plain slot records no vacancy, so there `one` decides that it counts as filled. */
function proveClaim(facts: Facts, type: Type, known: Quantity = "any"): void {
  const holds =
    known === "empty" ? isEmpty(facts) : isPlainSlot(type) || (facts.sizes & ~SIZES[known]) === 0;
  prove(holds, `a place is \`${known}\` where the core says so`);
}

function fieldOf(whole: Found, type: Type, name: string): Found {
  const fields = recordOf(type)?.fields ?? [];
  const at = fields.findIndex((field) => field.name === name);
  // Passing through a vacant slot fails.
  const value = isAssetSlot(type) ? part(whole.facts) : whole.facts;
  return {
    facts: part(value, at),
    set(facts) {
      const changed = record(fields.map((_, index) => (index === at ? facts : part(value, index))));
      if (!isAssetSlot(type)) whole.set(changed);
      else whole.set(collection(whole.facts.sizes & ONE, changed));
    },
  };
}

/** One entry stands for all keys, so a change adds to what may be there and removes nothing. */
export function behindKey(map: Found, type: Type): Found {
  prove(type.kind === "map", "only a map has keys");
  const entry = part(map.facts);
  const key = ownsKeys(type) ? NEVER : anyOrDefault(type.key);
  return {
    facts: join(part(entry, 1), emptyOf(heldType(type.value))),
    set: (facts) => map.set(collection(ANY, join(entry, record([key, facts])))),
  };
}

/** One entry stands for all elements too. An element is never vacant. */
function atPosition(list: Found, type: Type): Found {
  prove(isList(type), "only a list has positions");
  const isSlot = isAssetSlot(type.element.type);
  const each = part(list.facts);
  return {
    facts: isSlot ? collection(ONE, each) : each,
    set(facts) {
      prove(!isSlot || !(facts.sizes & ZERO), "an element leaves its list only as a whole");
      list.set(collection(list.facts.sizes, join(each, isSlot ? part(facts) : facts)));
    },
  };
}
