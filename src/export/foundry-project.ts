import type { CompiledWorkspace } from "../chain/build/types.ts";
import { isPackageFile } from "../chain/packages/package-paths.ts";
import { createEvmEngine } from "../chain/evm/evm-engine.ts";
import { contractsCalled, qualifiedName } from "../chain/scenario/contract-names.ts";
import type { Step } from "../chain/scenario/scenario.ts";
import { stepInWords } from "../chain/scenario/step-words.ts";
import type { Engine } from "../chain/session/engine.ts";
import { nextBlock } from "../chain/session/run-step.ts";
import { START } from "../chain/session/session.ts";
import type { NamedFile } from "../text/imports.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { listedSome } from "../text/words.ts";
import { foundryToml } from "./foundry-toml.ts";
import { digestsOf, MANIFEST, writeManifest } from "./manifest.ts";
import { readme } from "./readme.ts";
import { deployScript } from "./scenario/deploy-script.ts";
import { deploySteps } from "./scenario/deploy-steps.ts";
import { recordRun, type RecordedStep } from "./scenario/record-run.ts";
import type { Remark } from "./scenario/test-context.ts";
import { testContract } from "./scenario/test-contract.ts";
import { placeSources } from "./sources.ts";
import { BROADCAST_SOLIDITY, STEPS_SOLIDITY, VM_SOLIDITY } from "./templates.ts";

export interface FoundryProject {
  /** Texts by their paths in the project's folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly remarks: readonly Remark[];
}

/** How a step says that it names what an earlier one did not get to make. */
const NAMES_WHAT_FAILED = /because step \d+ failed|\w#\d/;

const NO_STEPS =
  "There is no scenario, so the test and the deploy script only deploy the contracts that need no arguments.";

/** `workspace` is the build of `files`. Refused if a step does not fit the program. */
export async function foundryProject(
  files: readonly NamedFile[],
  workspace: CompiledWorkspace,
  scenario: readonly Step[],
): Promise<Result<FoundryProject>> {
  if (workspace.programs.length + workspace.solidityFiles.length === 0)
    return refusal("There is no Psamathe or Solidity to export. Scilla does not run on Ethereum.");
  const engine = await createEvmEngine(workspace);
  const hasSteps = scenario.length > 0;
  const steps = await recordRun(engine, hasSteps ? scenario : await plainDeployments(engine));
  const misfit = firstMisfit(steps);
  if (misfit)
    return refusal(
      `Step ${misfit.number} (${stepInWords(misfit.step)}) does not fit the program, so nothing is exported. ${misfit.report.message}`,
    );

  const sources = placeSources(files, workspace);
  const test = testContract(workspace, steps, sources);
  const script = deployScript(await deploySteps(engine, steps), sources);
  const failedScripts = (await engine.runScripts(nextBlock(START))).filter(({ ok }) => !ok);
  const remarks = [
    ...(hasSteps || workspace.contracts.length === 0 ? [] : [noSteps(engine, steps)]),
    ...failedScripts.map(({ message }) => ({ message: `The script fails. ${message}` })),
    ...test.remarks,
    ...script.remarks,
  ];
  const texts = new Map([
    ["README.md", readme(remarks)],
    ["foundry.toml", foundryToml(workspace, sources)],
    [".gitignore", "broadcast/\ncache/\nout/\n"],
    ...sources.files,
    ["test/Scenario.t.sol", test.text],
    ["test/Steps.sol", STEPS_SOLIDITY],
    ["test/Vm.sol", VM_SOLIDITY],
    ["script/Deploy.s.sol", script.text],
    ["script/Broadcast.sol", BROADCAST_SOLIDITY],
  ]);
  if (hasSteps)
    texts.set(
      sources.scenarioPath,
      `${JSON.stringify({ version: 1, steps: scenario }, null, 2)}\n`,
    );
  return success({
    files: new Map([...texts, [MANIFEST, writeManifest(digestsOf(texts))]]),
    remarks,
  });
}

function noSteps<State>({ contracts }: Engine<State>, steps: readonly RecordedStep[]): Remark {
  const deployed = steps.flatMap(({ transaction }) =>
    transaction?.kind === "deploy" ? qualifiedName(transaction.contract) : [],
  );
  const left = contracts
    .filter((each) => !isPackageFile(each.file) && !deployed.includes(qualifiedName(each)))
    .map(({ name }) => name);
  const note = ` Left out, since a deployment without arguments or ether does not succeed: ${listedSome(left)}.`;
  return { message: NO_STEPS + (left.length > 0 ? note : "") };
}

/** One that only follows from an unexpected failure is none: the test fails before it. */
function firstMisfit(steps: readonly RecordedStep[]): RecordedStep | undefined {
  const surprise = steps.find(({ report }) => !report.ok && !report.asExpected && !report.misfit);
  return steps.find(
    ({ number, report: { misfit, message = "" } }) =>
      misfit && !(surprise && surprise.number < number && NAMES_WHAT_FAILED.test(message)),
  );
}

/** A step for each of the user's contracts that can be deployed as it is. */
async function plainDeployments<State>(engine: Engine<State>): Promise<Step[]> {
  const { contracts } = engine;
  const steps = contracts
    .filter(({ file }) => !isPackageFile(file))
    .map((contract) => {
      const [meant, other] = contractsCalled(contract.name, contracts);
      return { deploy: meant === contract && !other ? contract.name : qualifiedName(contract) };
    });
  const tried = await recordRun(engine, steps);
  return tried.filter(({ report }) => report.ok).map(({ step }) => step);
}
