import type { CompiledWorkspace } from "../../chain/build/types.ts";
import { block, comment, paragraphs, solidityFile, stringLiteral } from "../solidity/literals.ts";
import { Values } from "../solidity/values.ts";
import type { Sources } from "../sources.ts";
import { STEPS_SOLIDITY, VM_SOLIDITY } from "../templates.ts";
import type { RecordedStep } from "./record-run.ts";
import type { Remark, TestContext } from "./test-context.ts";
import { testStep } from "./test-step.ts";

const STEPS_IN_A_FUNCTION = 100;

/** The scenario as one test, and each script as another, since it runs on a chain of its own. */
export function testContract(
  workspace: CompiledWorkspace,
  steps: readonly RecordedStep[],
  sources: Sources,
): { text: string; remarks: Remark[] } {
  const remarks: Remark[] = [];
  const values = new Values(VM_SOLIDITY + STEPS_SOLIDITY);
  const context: TestContext = {
    values,
    sources,
    entries: [...workspace.contracts, ...workspace.interfaces].flatMap(({ abi }) => abi),
    remark(step, message) {
      remarks.push({ step, message });
      return [comment(message)];
    },
  };
  const scenario = scenarioFunctions(steps.map((step) => testStep(step, context)));
  const scripts = workspace.scripts.map((script, index) =>
    block(`function test_script${index > 0 ? index + 1 : ""}() public`, [
      `step(${stringLiteral(`1. the script of ${sources.locate(script).path}`)});`,
      `address _script = deploy(alice, ${stringLiteral(sources.locate(script).id)}, "");`,
      "expectSuccess();",
      "// A script runs in the block that deploys it.",
      "vm.roll(0);",
      "vm.warp(vm.getBlockTimestamp() - 1);",
      `call(alice, _script, abi.encodeWithSignature(${stringLiteral(`${script.entry}()`)}));`,
      "expectSuccess();",
    ]),
  );
  const { before, after } = values.declarations();
  const text = solidityFile([
    [
      'import {Steps} from "./Steps.sol";',
      'import {vm, creations, signature, watchCreations} from "./Vm.sol";',
    ],
    block(
      "contract ScenarioTest is Steps",
      paragraphs([...before, ...scenario, ...scripts, ...after]),
    ),
  ]);
  return { text, remarks };
}

function scenarioFunctions(steps: readonly string[][]): string[][] {
  const head = "function test_scenario() public";
  if (steps.length === 0) return [];
  if (steps.length <= STEPS_IN_A_FUNCTION) return [block(head, paragraphs(steps))];
  const parts = Array.from({ length: Math.ceil(steps.length / STEPS_IN_A_FUNCTION) }, (_, index) =>
    steps.slice(index * STEPS_IN_A_FUNCTION, (index + 1) * STEPS_IN_A_FUNCTION),
  );
  return [
    block(
      head,
      parts.map((_, index) => `part${index + 1}();`),
    ),
    ...parts.map((part, index) => block(`function part${index + 1}() private`, paragraphs(part))),
  ];
}
