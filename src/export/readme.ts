import { printable } from "../text/printable.ts";
import type { Remark } from "./scenario/test-context.ts";

export function remarkInWords({ step, message }: Remark): string {
  return printable(step === undefined ? message : `Step ${step}: ${message}`);
}

const README = `# A Foundry project, exported from Psamathe

It needs [Foundry](https://getfoundry.sh) 1.7 or later, and no library.

\`\`\`sh
forge test          # runs the scenario
forge test -vvvv    # and shows each call
\`\`\`

To deploy, start \`anvil\` in another terminal, and use one of the keys that it prints:

\`\`\`sh
forge script script/Deploy.s.sol --rpc-url http://127.0.0.1:8545 --broadcast --private-key KEY
\`\`\`

That key sends every transaction. If a deployment names an account such as bob, then on any chain but
anvil's you must give an address for it in the environment, as \`BOB\`. The keys of the five
accounts are public: never send them real funds.

| Path                  | Holds                                                     |
| --------------------- | --------------------------------------------------------- |
| \`src/\`                | The Solidity: yours, and what the Psamathe compiles to    |
| \`psamathe/\`           | The Psamathe sources and the scenario. Forge ignores them |
| \`test/Scenario.t.sol\` | The scenario as a test, in the words of \`test/Steps.sol\`  |
| \`script/Deploy.s.sol\` | The scenario's deployments                                |
| \`lib/\`                | What the Solidity imports from packages, if anything      |

Psamathe's invariants leave no trace in the Solidity, so the test does not check them.
After editing a \`.flow\` file or the scenario, run \`psamathe export\` here on your files, with \`-o .\`.
That replaces only files that you have not edited.
`;

/** Remarks quote the user's text, so they stand in a block of code. */
export function readme(remarks: readonly Remark[]): string {
  if (remarks.length === 0) return README;
  const lines = remarks.map((remark) => `    ${remarkInWords(remark)}\n`);
  return `${README}\n## Remarks\n\n${lines.join("")}`;
}
