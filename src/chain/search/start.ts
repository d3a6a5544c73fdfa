// The positions that a search starts from: each point of the scenario, once something is deployed.
import { refusal, success, type Result } from "../../text/result.ts";
import { quoted } from "../../text/words.ts";
import { keptName } from "../scenario/kept-names.ts";
import type { AttachStep, CallStep, DeployStep, SendStep, Step } from "../scenario/scenario.ts";
import { RAW_MESSAGE } from "../session/engine.ts";
import { evaluateAddress, type Kept } from "../session/kept-results.ts";
import { addressBook, contractAt } from "../session/names.ts";
import { resolveAttach, resolveStep, type Scope } from "../session/resolve-step.ts";
import { isView } from "../values/abi.ts";
import { ALICE, nameOf } from "../values/addresses.ts";
import { UINT256 } from "../values/parse-value.ts";
import { asOneValue, type Returned } from "../values/returned.ts";
import { ADDRESS } from "./play/inputs.ts";
import { abisOf, sendTo } from "./play/menu.ts";
import { isSetUp, kindOf, mapScalars, type Action, type Move } from "./play/moves.ts";
import type { Player } from "./play/player.ts";
import { carriedOver, isFaulty, pathTo, type Faulty, type Position } from "./play/position.ts";
import { whyNot } from "./why-not.ts";

export interface Start {
  readonly positions: readonly Position[];
  /** The scenario itself shows a fault. The positions end before it. */
  readonly faulty?: Faulty;
  /** A sentence for each step that could not be taken. */
  readonly leftOut?: readonly string[];
}

const MOST_POSITIONS = 50;

/** A step that fails or does not fit is left out, and only takes its time. What a step expects does not count. */
export async function startFromScenario(
  steps: readonly Step[],
  player: Player,
): Promise<Result<Start>> {
  for (const step of steps)
    for (const name of ("expect" in step && step.expect?.broken) || []) player.excused.add(name);
  const kept = new Map<string, Kept>();
  let [position, wait] = [player.genesis, 0];
  let faulty: Faulty | undefined;
  let obstacle: string | undefined;
  const leftOut: string[] = [];
  for (const [index, step] of steps.entries()) {
    const { deployments } = position.own;
    const { attachments } = position;
    const book = addressBook({ deployments, attachments });
    const scope = { ...player.own, deployments, attachments, book, kept, earlierSteps: [] };
    let returned: Returned | undefined;
    if ("wait" in step) wait += step.wait;
    else if ("balance" in step) {
      const holder = evaluateAddress(step.balance, scope);
      if (holder.ok) returned = { value: position.own.balanceOf(holder.value), type: UINT256 };
    } else {
      const move = moveOf(step, scope, player);
      if (move.ok) player.givenArguments.add(move.value.args);
      const played = move.ok ? await player.replay(position, { ...move.value, wait }) : undefined;
      if (played && isFaulty(played)) {
        faulty = played;
        break;
      }
      const why = move.ok ? played && whyNot(played, player) : move.message;
      if ("deploy" in step && why)
        obstacle ??= `Step ${index + 1} cannot deploy ${quoted(step.deploy)}. ${why}`;
      if (why && played?.status !== "failed")
        leftOut.push(`Step ${index + 1} was left out. ${why}`);
      if (played?.status === "succeeded")
        returned = asOneValue(played.returned, played.move.action.entry);
      if (played && played.after !== position) [position, wait] = [played.after, 0];
      else if (played && !isView(played.move.action.entry)) wait++;
    }
    const name = keptName(step);
    if (name !== undefined) kept.set(name, { step: index + 1, returned });
  }
  // What is left without a deployment would be searched, and the result be taken for the whole.
  if (obstacle !== undefined && !faulty && !steps.some(expectsToFail)) return refusal(obstacle);
  const positions = [await withSetUpAlone(position, player), ...pointsOf(position)].filter(
    ({ own }) => own.deployments.length > 0,
  );
  return positions.length > 0 || faulty
    ? success({ positions, faulty, leftOut })
    : refusal(obstacle ?? "");
}

function expectsToFail(step: Step): boolean {
  return "deploy" in step && (step.expect?.fails ?? false) !== false;
}

function moveOf(
  step: DeployStep | CallStep | SendStep | AttachStep,
  scope: Scope,
  player: Player,
): Result<Move> {
  if ("attach" in step) {
    const attached = resolveAttach(step, scope);
    if (!attached.ok) return attached;
    const { name, address } = attached.value;
    const contract = contractAt(address, [attached.value], abisOf(player.own));
    if (!contract) return refusal(`There is no contract ${quoted(step.attach)}.`);
    const action: Action = {
      kind: "attach",
      name,
      contract,
      entry: RAW_MESSAGE,
      kinds: [ADDRESS],
      isPayable: false,
    };
    return success({ action, wait: 0, from: ALICE, value: 0n, args: [address] });
  }
  const resolved = resolveStep(step, scope);
  if (!resolved.ok) return resolved;
  const transaction = resolved.value;
  const { from, value, entry } = transaction;
  const kinds = (entry.inputs ?? []).map(kindOf);
  const action: Action =
    transaction.kind === "call"
      ? player.menus.callOf(transaction)
      : transaction.kind === "send"
        ? sendTo(nameOf(transaction.to, scope.book), transaction.data)
        : {
            kind: "deploy",
            name: transaction.name,
            contract: transaction.contract,
            entry,
            kinds,
            isPayable: value > 0n,
            written: step,
          };
  const args = mapScalars(transaction.args, kinds, (each, { kind }) =>
    typeof each === "string" && kind !== "string" ? each.toLowerCase() : each,
  );
  return success({ action, wait: 0, from, value, args });
}

/** Spread evenly, and with the last. */
function pointsOf(end: Position): Position[] {
  const points = [...pathTo(end).map(({ before }) => before), end];
  const stride = Math.ceil(points.length / MOST_POSITIONS);
  return points.filter((_, index) => (points.length - 1 - index) % stride === 0);
}

/** The deployments without the calls between them, as far as they do without those. */
async function withSetUpAlone(end: Position, player: Player): Promise<Position> {
  let position = player.genesis;
  for (const { before, move } of pathTo(end).filter((each) => isSetUp(each.move))) {
    const carried = carriedOver({ ...move, wait: 0 }, before, position);
    const played = carried && (await player.replay(position, carried));
    if (played && !played.fault) position = played.after;
  }
  return position;
}
