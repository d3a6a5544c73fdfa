import type { Place, Routine, Statement, Variable } from "../../core/program.ts";
import { walkStatements } from "../../core/walk.ts";

/** How a routine treats its variables. */
export interface Usage {
  readonly changed: ReadonlySet<Variable>;
  /** Where a variable is taken whole and never used again, so that it need not be emptied. */
  readonly finalTakes: ReadonlySet<Place>;
  /** The variables that are lent, or that a `try` block uses. Each travels as one value. */
  readonly passedWhole: ReadonlySet<Variable>;
}

export const NO_USAGE: Usage = {
  changed: new Set(),
  finalTakes: new Set(),
  passedWhole: new Set(),
};

/** A traced build shows each variable as it is after a flow, so it empties them all. */
export function usageOf(
  { body, references }: Pick<Routine, "body" | "references">,
  isTraced: boolean,
): Usage {
  const changes: Place[] = [];
  const wholeTakes = new Set<Place>();
  const lastMentions = new Map<Variable, Place>();
  const passedWhole = new Set<Variable>();
  const repeated = new Set<Place>();
  walkStatements(body, {
    statement: (node) => {
      if (node.kind === "forEach" || node.kind === "forRange")
        for (const place of outerPlacesIn(node.body)) repeated.add(place);
      if (node.kind === "try")
        walkStatements(node.body, { place: ({ root }) => passedWhole.add(root) });
      if (
        node.kind === "flow" &&
        node.source.kind === "place" &&
        node.selector.kind === "everything"
      )
        wholeTakes.add(node.source.place);
    },
    expression: (node) => {
      if (node.kind === "move") wholeTakes.add(node.place);
      if (node.kind === "call")
        for (const arg of node.args) if (arg.kind === "reference") passedWhole.add(arg.place.root);
    },
    place: (place, isChanged) => {
      lastMentions.set(place.root, place);
      if (isChanged) changes.push(place);
    },
  });
  const isOwn = ({ root, steps }: Place): boolean =>
    steps.length === 0 && root.role !== "field" && !references.has(root);
  const finalTakes = new Set(
    isTraced
      ? []
      : [...lastMentions.values()].filter(
          (place) => wholeTakes.has(place) && isOwn(place) && !repeated.has(place),
        ),
  );
  return {
    finalTakes,
    passedWhole,
    changed: new Set(changes.filter((place) => !finalTakes.has(place)).map(({ root }) => root)),
  };
}

/** In a loop, the next round mentions these again. */
function outerPlacesIn(body: readonly Statement[]): Place[] {
  const own = new Set<Variable>();
  const places: Place[] = [];
  walkStatements(body, {
    declaration: (variable) => own.add(variable),
    place: (place) => places.push(place),
  });
  return places.filter(({ root }) => !own.has(root));
}
