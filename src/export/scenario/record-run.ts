// Runs a scenario on our EVM, and keeps all that it takes to write its steps as Solidity.
import type { Step } from "../../chain/scenario/scenario.ts";
import type { EmittedEvent, Engine, Execution } from "../../chain/session/engine.ts";
import type { Names } from "../../chain/session/kept-results.ts";
import { addressBook } from "../../chain/session/names.ts";
import { resolveStep, type Resolved } from "../../chain/session/resolve-step.ts";
import { runStep, type Situation } from "../../chain/session/run-step.ts";
import { START } from "../../chain/session/session.ts";
import type { Deployment, StepReport } from "../../chain/session/types.ts";
import type { Frame } from "../../chain/trace/frame.ts";
import type { AbiValue } from "../../chain/values/abi.ts";

export interface RecordedStep {
  /** From 1. */
  readonly number: number;
  readonly step: Step;
  readonly report: StepReport;
  /** What its values can name, which includes the contracts that it deployed. */
  readonly names: Names;
  /** For a deployment, a call or a `send` that fits the program. */
  readonly transaction?: Resolved;
  readonly frame?: Frame;
  readonly returned: readonly AbiValue[];
  readonly emitted: readonly EmittedEvent[];
  /** The named contracts that other contracts deployed in it. */
  readonly children: readonly Deployment[];
}

export async function recordRun<State>(
  engine: Engine<State>,
  steps: readonly Step[],
): Promise<RecordedStep[]> {
  const executions: Execution<State>[] = [];
  const watched = withListener(engine, (execution) => executions.push(execution));
  const recorded: RecordedStep[] = [];
  let before: Situation<State> = {
    world: { clock: START, deployments: [], attachments: [], state: engine.genesis },
    kept: new Map(),
    decimals: new Map(),
  };
  for (const [index, step] of steps.entries()) {
    const earlierSteps = steps.slice(0, index);
    const after = await runStep(watched, before, step, earlierSteps);
    const { world, kept } = before;
    const { contracts, interfaces } = engine;
    const scope = { ...world, contracts, interfaces, earlierSteps, book: addressBook(world), kept };
    const isTransaction = "deploy" in step || "call" in step || "send" in step;
    const resolved = isTransaction ? resolveStep(step, scope) : undefined;
    const { frame, returned = [], emitted = [] } = executions.pop() ?? {};
    recorded.push({
      number: index + 1,
      step,
      report: after.report,
      names: { book: addressBook(after.world), kept },
      transaction: resolved?.ok ? resolved.value : undefined,
      frame,
      returned,
      emitted,
      children: after.world.deployments
        .slice(world.deployments.length)
        .filter((each) => each !== after.report.deployed),
    });
    before = after;
  }
  return recorded;
}

function withListener<State>(
  engine: Engine<State>,
  listener: (execution: Execution<State>) => void,
): Engine<State> {
  return {
    contracts: engine.contracts,
    interfaces: engine.interfaces,
    genesis: engine.genesis,
    runScripts: engine.runScripts.bind(engine),
    balanceOf: engine.balanceOf.bind(engine),
    ask: engine.ask.bind(engine),
    testInvariant: engine.testInvariant.bind(engine),
    fieldsOf: engine.fieldsOf.bind(engine),
    async execute(world, transaction) {
      const execution = await engine.execute(world, transaction);
      listener(execution);
      return execution;
    },
  };
}
