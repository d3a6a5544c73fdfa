import { checksumAddress } from "viem";
import { librariesIn } from "../../chain/build/libraries.ts";
import type { ContractInterface } from "../../chain/session/engine.ts";
import { isView } from "../../chain/values/abi.ts";
import { block, comment, paragraphs, solidityFile, stringLiteral } from "../solidity/literals.ts";
import { Values } from "../solidity/values.ts";
import type { Sources } from "../sources.ts";
import { BROADCAST_SOLIDITY, VM_SOLIDITY } from "../templates.ts";
import type { DeploySteps } from "./deploy-steps.ts";
import type { RecordedStep } from "./record-run.ts";
import {
  amountOf,
  attachStatements,
  childStatements,
  dataOf,
  keepStatements,
  targetOf,
  transactionStatements,
} from "./step-parts.ts";
import type { Remark } from "./test-context.ts";
import { titleOf } from "./test-step.ts";

export function deployScript(
  { steps, failing, doubtful = [] }: DeploySteps,
  sources: Sources,
): { text: string; remarks: Remark[] } {
  const values = new Values(VM_SOLIDITY + BROADCAST_SOLIDITY);
  const imports = new Map<string, { alias: string; line: string }>();

  /** Forge deploys and links only the libraries of the code that a script holds itself. */
  function creationCode(contract: ContractInterface): string {
    const { artifact, id, path, name } = sources.locate(contract);
    if (librariesIn(artifact.bytecode.plain).length === 0)
      return `vm.getCode(${stringLiteral(id)})`;
    const alias = imports.get(id)?.alias ?? values.identifiers.fresh(`${name}Code`);
    imports.set(id, { alias, line: `import {${name} as ${alias}} from "../${path}";` });
    return `type(${alias}).creationCode`;
  }

  const remarks: Remark[] = [];
  const body = steps.map((recorded) => {
    values.hasFrozen = false;
    const statements = [
      ...scriptStep(recorded, values, creationCode),
      ...childStatements(recorded, values),
      ...keepStatements(recorded, values),
    ];
    const messages = [
      recorded === failing &&
        "In the deploy script, which has one sender and cannot wait, this step fails.",
      doubtful.includes(recorded) &&
        "In the deploy script, this may come out differently: it calls a contract to which the script leaves out an earlier transaction.",
      values.hasFrozen &&
        "In the deploy script, an address or a kept result stands as the value that it had in Psamathe's run. Mend that before you deploy.",
    ].filter((message) => typeof message === "string");
    remarks.push(...messages.map((message) => ({ step: recorded.number, message })));
    return [comment(`Step ${titleOf(recorded)}`), ...messages.map(comment), ...statements];
  });
  const announcements = steps
    .flatMap(({ report, children }) => [...(report.deployed ? [report.deployed] : []), ...children])
    .map((each) => `announce(${stringLiteral(each.name)}, ${values.target(each)});`);
  const accounts = [...values.accounts];
  const run = paragraphs([
    accounts.map(
      ({ name, address }) =>
        `${name} = accountFor("${name.toUpperCase()}", ${checksumAddress(address)});`,
    ),
    ["vm.startBroadcast();"],
    ...(body.length > 0
      ? body
      : [
          [
            comment(
              'Deploy here, as in deploy(vm.getCode("src/File.sol:Name"), abi.encode(1, 2));',
            ),
          ],
        ]),
    ["vm.stopBroadcast();", ...announcements],
  ]);
  const { before, after } = values.declarations();
  const text = solidityFile([
    [
      'import {Broadcast} from "./Broadcast.sol";',
      'import {vm, creations, signature, watchCreations} from "../test/Vm.sol";',
      ...[...imports.values()].map(({ line }) => line),
    ],
    block(
      "contract Deploy is Broadcast",
      paragraphs([
        accounts.map(({ name }) => `address private ${name};`),
        ...before,
        block("function run() external", run),
        ...after,
      ]),
    ),
  ]);
  return { text, remarks };
}

function scriptStep(
  recorded: RecordedStep,
  values: Values,
  creationCode: (contract: ContractInterface) => string,
): string[] {
  const { transaction } = recorded;
  if (!transaction) return attachStatements(recorded, values);
  const isDeployment = transaction.kind === "deploy";
  const amount = amountOf(recorded, values);
  const args = [
    isDeployment ? creationCode(transaction.contract) : targetOf(recorded, values),
    dataOf(recorded, transaction, values),
    ...(amount ? [amount] : []),
  ];
  const verb = isDeployment ? "deploy" : isView(transaction.entry) ? "read" : "call";
  return transactionStatements(recorded, verb, args, values);
}
