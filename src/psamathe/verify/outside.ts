// Calls of other contracts, and the ether and tokens that pass in them.
import type { ExpressionOf } from "../core/program.ts";
import { isAsset, shapeOf } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import { selectorOf } from "../target/selectors.ts";
import { prove } from "./proof.ts";
import { State } from "./state.ts";

type Outward = ExpressionOf<"external" | "rawCall" | "deploy">;

/** The lock keeps the callee away from the fields, unless a view is reentrant. */
export function callOut(state: State): void {
  const {
    routine,
    surroundings: { contract },
  } = state;
  prove(!!routine && routine.role !== "transformer", "a transformer calls no other contract");
  if (routine.role !== "constructor" && contract.routines.some(({ isReentrant }) => isReentrant))
    state.proveFieldsFit();
}

/** As `callOut`, where the callee may change the chain. */
export function transact(state: State): void {
  callOut(state);
  prove(
    state.routine?.role !== "view" && !state.filterLocals,
    "only a transaction changes another contract",
  );
}

export function proveOwnToken({ surroundings }: State, type: Type): void {
  const isOwn = surroundings.contract.tokens.some((token) => sameType(token.type, type));
  prove(isOwn, "a contract knows the address of each token that it uses");
}

/** The arguments and the offer have been evaluated. */
export function exchange(state: State, node: Outward): void {
  const { offer, type } = node;
  const yields = node.kind !== "deploy" && node.yields === true;
  if (node.kind === "external" && node.signature.role === "view") {
    prove(!offer && !yields, "no asset passes in the call of a view");
    callOut(state);
  } else {
    transact(state);
  }
  if (offer?.value.type.kind === "ether")
    prove(isPayable(state, node), "ether flows only into what is payable");
  else if (offer) {
    prove(node.kind !== "deploy", "no token flows into a deployment");
    proveOwnToken(state, offer.value.type);
  }
  if (!yields)
    return prove(
      node.kind === "deploy" || !isAsset(type),
      "a call gives an asset only by `yields`",
    );
  prove(shapeOf(type) === "amount", "only an amount is yielded");
  if (type.kind !== "ether") proveOwnToken(state, type);
}

function isPayable({ surroundings }: State, node: Outward): boolean {
  if (node.kind === "rawCall") return true;
  const callee = surroundings.contracts.find(({ name }) => name === node.contract);
  if (node.kind === "deploy") return callee?.onCreate?.payment !== undefined;
  if (!callee) return node.signature.isMarkedPayable === true;
  const selector = selectorOf(node.signature);
  return callee.routines.some(
    (each) => each.isPublic && !!each.payment && selectorOf(each) === selector,
  );
}
