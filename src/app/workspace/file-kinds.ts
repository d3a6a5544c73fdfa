export interface FileKind {
  readonly language: string;
  /** In lower case, with its dot. */
  readonly extension: string;
  /** Who finds this kind's mistakes. */
  readonly checkedBy: "checker" | "solc";
  /** What a new file is called, before its extension. */
  readonly newStem: string;
  readonly startingText: (contract: string) => string;
}

export const SOLIDITY_HEAD = "// SPDX-License-Identifier: MIT\npragma solidity ^0.8.0;\n";

export const FILE_KINDS: readonly [FileKind, ...FileKind[]] = [
  {
    language: "Psamathe",
    extension: ".flow",
    checkedBy: "checker",
    newStem: "jar",
    startingText: (contract) => `/// Keeps ether for whoever puts it in.
contract ${contract} {
  savings : map address => ether

  transaction deposit():
    msg.value --> savings[msg.sender]

  transaction withdraw():
    savings[msg.sender] --> msg.sender.balance
}
`,
  },
  {
    language: "Solidity",
    extension: ".sol",
    checkedBy: "solc",
    newStem: "Counter",
    startingText: (contract) => `${SOLIDITY_HEAD}
contract ${contract} {
    uint256 public count;

    function add(uint256 amount) external {
        count += amount;
    }
}
`,
  },
];

export const EXTENSIONS: readonly string[] = FILE_KINDS.map(({ extension }) => extension);

export function kindOf(fileName: string): FileKind | undefined {
  return FILE_KINDS.find(({ extension }) => fileName.toLowerCase().endsWith(extension));
}
