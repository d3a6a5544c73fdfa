// What a contract's code does with its state, read from the core before anything is lowered.
import { routinesOf, type Contract, type Routine, type Variable } from "../../core/program.ts";
import { totalsOf } from "../../core/reach.ts";
import type { NamedType } from "../../core/types.ts";
import { walkStatements } from "../../core/walk.ts";
import { Bounds } from "./bounds.ts";

/** A field, or the `id` of an asset type whose total is counted. */
export type StateKey = Variable | string;

export interface Survey {
  /** The asset types whose total the contract asks for, by `id`. */
  readonly counted: ReadonlyMap<string, NamedType>;
  /** The fields that the statements of `on create` change, and no other routine does. */
  readonly setOnCreate: ReadonlySet<Variable>;
  /** For each public transaction, the state that it and its callees may use. */
  readonly usedTogether: readonly ReadonlySet<StateKey>[];
  readonly bounds: Bounds;
}

/** What the statements of one routine do, without those of its callees. */
interface Summary {
  readonly callees: Set<Routine>;
  readonly used: Set<StateKey>;
  readonly changed: Set<Variable>;
}

const surveys = new WeakMap<Contract, Survey>();

export function surveyOf(contract: Contract): Survey {
  const survey = surveys.get(contract) ?? makeSurvey(contract);
  surveys.set(contract, survey);
  return survey;
}

function makeSurvey(contract: Contract): Survey {
  const { onCreate } = contract;
  const routines = routinesOf(contract);
  const summaries = new Map<Routine, Summary>();
  const reach = (starts: readonly Routine[]): Summary[] => {
    const reached = new Set(starts);
    const found: Summary[] = [];
    for (const routine of reached) {
      const summary = summaries.get(routine) ?? summarise(routine);
      summaries.set(routine, summary);
      found.push(summary);
      for (const callee of summary.callees) reached.add(callee);
    }
    return found;
  };
  reach(routines);

  const setOnCreate = new Set(onCreate && summaries.get(onCreate)?.changed);
  for (const [routine, { changed }] of summaries)
    if (routine !== onCreate) for (const field of changed) setOnCreate.delete(field);
  const usedTogether = routines
    .filter(({ isPublic, role }) => isPublic && role === "transaction")
    .map((entry) => new Set(reach([entry]).flatMap(({ used }) => [...used])));
  return {
    counted: totalsOf(contract).counted,
    setOnCreate,
    usedTogether,
    bounds: new Bounds([...summaries.keys()], contract),
  };
}

function summarise({ body }: Routine): Summary {
  const summary: Summary = { callees: new Set(), used: new Set(), changed: new Set() };
  walkStatements(body, {
    statement: (node) => {
      if (node.kind !== "flow") return;
      if (node.source.kind === "new") summary.used.add(node.source.type.id);
      for (const end of [node.source, node.destination])
        if (end.kind === "ledger") summary.used.add(end.token.id);
    },
    expression: (node) => {
      if (node.kind === "call") summary.callees.add(node.routine);
      if (node.kind === "create") summary.used.add(node.type.id);
      if (node.kind === "supply") summary.used.add(node.of.id);
    },
    place: ({ root }, changes) => {
      if (root.role !== "field") return;
      summary.used.add(root);
      if (changes) summary.changed.add(root);
    },
  });
  return summary;
}
