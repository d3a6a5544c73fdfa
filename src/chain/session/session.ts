import type { PlaceState } from "../../psamathe/report/state.ts";
import type { Step } from "../scenario/scenario.ts";
import { ACCOUNTS, type NamedAddress } from "../values/addresses.ts";
import type { Clock, Engine, World } from "./engine.ts";
import { inspectContracts, readViews } from "./inspect.ts";
import { nextBlock, runStep, type StepResult } from "./run-step.ts";
import type {
  ChainState,
  ContractState,
  Outcome,
  RunReport,
  Session,
  StepReport,
} from "./types.ts";

/** Midnight UTC on 1 January 2025. */
export const START: Clock = { block: 0, time: 1_735_689_600 };

/** Runs the scripts, and gives a session that is ready for steps. */
export async function startSession<State>(engine: Engine<State>): Promise<Session> {
  return new EngineSession(engine, combine(await engine.runScripts(nextBlock(START))));
}

/** The scripts of several files are reported as one, with the first failure. */
function combine(scripts: readonly Outcome[]): Outcome | undefined {
  const decisive = scripts.find(({ ok }) => !ok) ?? scripts[0];
  if (!decisive) return undefined;
  return {
    ...decisive,
    events: scripts.flatMap(({ events }) => events),
    flows: scripts.flatMap(({ flows }) => flows),
    calls: scripts.flatMap(({ calls }) => calls),
    transfers: scripts.flatMap(({ transfers }) => transfers),
    caught: scripts.flatMap(({ caught }) => caught),
  };
}

class EngineSession<State> implements Session {
  /** The steps that have run, each with the world that it left. */
  private readonly history: (StepResult<State> & { readonly json: string })[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly engine: Engine<State>,
    private readonly script: Outcome | undefined,
  ) {}

  run(steps: readonly Step[], isLast?: (report: StepReport) => boolean): Promise<RunReport> {
    return this.inTurn(async () => {
      const changed = this.history.findIndex(({ json }, i) => json !== JSON.stringify(steps[i]));
      if (changed >= 0) this.history.length = changed;
      for (const step of steps.slice(this.history.length)) {
        const previous = this.history.at(-1);
        if (previous && isLast?.(previous.report)) break;
        const done = this.history.length;
        const result = await runStep(
          this.engine,
          {
            world: this.worldAfter(done),
            kept: previous?.kept ?? new Map(),
            decimals: previous?.decimals ?? new Map(),
          },
          step,
          steps.slice(0, done),
        );
        this.history.push({ ...result, json: JSON.stringify(step) });
      }
      const reports = this.history.map(({ report }) => report);
      return { ...(this.script && { script: this.script }), steps: reports };
    });
  }

  stateAfter(count: number): Promise<ChainState> {
    return this.inTurn(async () => {
      const { clock, deployments, attachments, state } = this.worldAfter(count);
      return {
        ...clock,
        accounts: await this.withBalances(ACCOUNTS, state),
        deployments: await this.withBalances(deployments, state),
        attachments,
      };
    });
  }

  contractsAfter(count: number): Promise<ContractState[]> {
    return this.inTurn(() => inspectContracts(this.engine, this.worldAfter(count)));
  }

  viewsAfter(count: number): Promise<PlaceState[]> {
    return this.inTurn(() => readViews(this.engine, this.worldAfter(count)));
  }

  private worldAfter(count: number): World<State> {
    const { genesis } = this.engine;
    return (
      this.history[Math.min(count, this.history.length) - 1]?.world ?? {
        clock: START,
        deployments: [],
        attachments: [],
        state: genesis,
      }
    );
  }

  private async withBalances<Holder extends NamedAddress>(
    holders: readonly Holder[],
    state: State,
  ): Promise<(Holder & { balance: string })[]> {
    const result = [];
    for (const holder of holders) {
      const balance = await this.engine.balanceOf(state, holder.address);
      result.push({ ...holder, balance: String(balance) });
    }
    return result;
  }

  /** An engine does one thing at a time, and messages to a worker can overtake each other. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
