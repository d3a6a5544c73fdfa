// The probes by which a traced build reports a flow.
import type { Flow } from "../../core/flow.ts";
import { collectionOf, shapeOf } from "../../core/type-facts.ts";
import { ADDRESS, ETHER, NAT, type TokenType } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import { tokenOf } from "../../report/coins.ts";
import {
  askedFor,
  destinationToPreview,
  MOST_ELEMENTS_SHOWN,
  outline,
} from "../../report/outline.ts";
import { naming } from "../arguments.ts";
import type { Cell } from "../cells/cell.ts";
import { peek } from "../cells/contents.ts";
import { sizeOf } from "../cells/measure.ts";
import { lowerWithoutCopy } from "../lower/expression.ts";
import { locate } from "../lower/place.ts";
import type { Scope } from "../lower/scope.ts";
import { probe } from "../probes.ts";
import { SELF, tokenAddress } from "../tokens/address.ts";
import { peekBalance } from "../tokens/requests.ts";
import { binary, operand, READS, sol, stable, withEffect } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { isOption } from "../values/memory-type.ts";
import type { Ends } from "./ends.ts";
import { withoutMaybe } from "./flowing.ts";
import type { Flowing } from "./flowing.ts";

type Moment = "before" | "after";

export interface FlowProbes {
  readonly contents: (
    end: "source" | "destination",
    moment: Moment,
    cell: Cell,
    type: Type,
  ) => void;
  readonly balance: (moment: Moment, address: Code) => void;
  /** What the token says that `holder` has, if it answers. */
  readonly ledger: (
    end: "source" | "destination",
    moment: Moment,
    token: TokenType,
    holder: Code,
  ) => void;
  readonly taken: (flowing: Flowing) => void;
  readonly end: () => void;
}

const ignore = (): void => undefined;

export function beginFlowProbes(scope: Scope, flow: Flow, { from, to }: Ends): FlowProbes {
  if (!scope.file.isTraced || flow.isImplicit)
    return { contents: ignore, balance: ignore, ledger: ignore, taken: ignore, end: ignore };
  const asked = askedFor(flow);
  const outlined = outline(flow);
  const token = tokenOf(scope.unit.contract, outlined.element);
  probe(scope, () => ({
    kind: "begin",
    ...outlined,
    address: token && {
      type: ADDRESS,
      code: token === "own" ? SELF : tokenAddress(scope.unit, token),
    },
    from,
    to,
    what: asked && naming(lowerWithoutCopy(scope, asked.value), asked.element),
  }));
  const probes: FlowProbes = {
    contents: (end, moment, cell, type) => {
      const show = (): void =>
        probe(scope, () => ({
          kind: "contents",
          end,
          moment,
          what: { type: cell.type, code: peek(scope, cell), shownAs: type },
        }));
      if (shapeOf(type) !== "collection" || isOption(type)) return show();
      const size = sizeOf(scope, cell);
      scope.if(binary(size, "<=", stable(`${MOST_ELEMENTS_SHOWN}`)), show, () =>
        probe(scope, () => ({ kind: "size", end, moment, what: { type: NAT, code: size } })),
      );
    },
    balance: (moment, address) =>
      probes.contents(
        "destination",
        moment,
        { type: ETHER, code: withEffect(sol`${operand(address)}.balance`, READS) },
        ETHER,
      ),
    ledger: (end, moment, token, holder) =>
      scope.scoped(() =>
        peekBalance(scope, token, holder, (code) =>
          probe(scope, () => ({
            kind: token.fungible ? "contents" : "size",
            end,
            moment,
            what: { type: NAT, code },
          })),
        ),
      ),
    taken: (taken) => {
      const flowing = withoutMaybe(scope, taken);
      probe(scope, () => ({
        kind: flowing.kind,
        what:
          flowing.kind === "one"
            ? { type: flowing.element, code: flowing.value }
            : { type: collectionOf("list", flowing.element), code: flowing.items },
      }));
    },
    end: () => probe(scope, () => ({ kind: "end" })),
  };
  const early = destinationToPreview(flow);
  if (early)
    probes.contents("destination", "before", locate(scope, early, "read").cell, early.type);
  return probes;
}
