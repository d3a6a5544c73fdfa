export interface FileKind {
  /** Completes "New …". */
  readonly title: string;
  /** In lower case, with its dot. */
  readonly extension: string;
  /** What a new file is called, before its extension. */
  readonly newStem: string;
  readonly startingText: (contract: string) => string;
}

export const SOLIDITY_HEAD = "// SPDX-License-Identifier: MIT\npragma solidity ^0.8.0;\n";

export const FILE_KINDS: readonly [FileKind, ...FileKind[]] = [
  {
    title: "Psamathe file",
    extension: ".flow",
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
    title: "Solidity file",
    extension: ".sol",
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
  {
    title: "Scilla contract",
    extension: ".scilla",
    newStem: "greeter",
    startingText: (contract) => `scilla_version 0

contract ${contract}()

field greeting : String = "Hello"

transition SetGreeting(text : String)
  greeting := text
end
`,
  },
  {
    title: "Scilla library",
    extension: ".scillib",
    newStem: "Utils",
    startingText: (library) => `scilla_version 0

library ${library}

let double = fun (n : Uint32) => builtin add n n
`,
  },
  {
    title: "Scilla expression",
    extension: ".scilexp",
    newStem: "sum",
    startingText: () => `let a = Uint32 20 in
let b = Uint32 22 in
builtin add a b
`,
  },
];
