// `console.sol`, with the calls that Hardhat's and Foundry's make: static ones, to an address without code.

/** The letters of "console.log". */
export const CONSOLE_ADDRESS = "0x000000000000000000636f6e736f6c652e6c6f67";

const MIXABLE = ["uint256", "string", "bool", "address"];
const MOST_ARGUMENTS = 4;
const FIXED_BYTES = Array.from({ length: 32 }, (_, index) => `bytes${index + 1}`);

function mixesOf(count: number): string[][] {
  if (count === 0) return [[]];
  return mixesOf(count - 1).flatMap((types) => MIXABLE.map((type) => [...types, type]));
}

/** The parameters of each `log`. One for a lone `int256` would make `log(1)` ambiguous. */
const OVERLOADS = Array.from({ length: MOST_ARGUMENTS + 1 }, (_, count) => mixesOf(count)).flat();

/** Each of these has a function of its own, such as `logInt`. */
const NAMED = ["int256", "bytes", ...MIXABLE, ...FIXED_BYTES];

/** Foundry's `console2` has these too. */
const SIGNED_OVERLOADS = [["int256"], ["string", "int256"]];

/** The parameters of every call that arrives at `CONSOLE_ADDRESS`. Each is named `log` there. */
export const CONSOLE_CALLS: readonly (readonly string[])[] = [
  ...OVERLOADS,
  ...NAMED.map((type) => [type]),
  ...SIGNED_OVERLOADS,
];

function functionFor(name: string, types: readonly string[]): string {
  const located = (type: string): string =>
    /^(string|bytes)$/.test(type) ? `${type} memory` : type;
  const parameters = types.map((type, index) => `${located(type)} p${index}`).join(", ");
  const args = [`"log(${types.join()})"`, ...types.map((_, index) => `p${index}`)].join(", ");
  return `    function ${name}(${parameters}) internal pure { _send(abi.encodeWithSignature(${args})); }`;
}

function nameFor(type: string): string {
  return `log${type.charAt(0).toUpperCase()}${type.slice(1).replace("256", "")}`;
}

export function consoleSource(name: "console" | "console2"): string {
  const overloads = name === "console" ? OVERLOADS : [...OVERLOADS, ...SIGNED_OVERLOADS];
  return `// SPDX-License-Identifier: MIT
pragma solidity >=0.8.13;

library ${name} {
    function _deliver(bytes memory data) private view {
        assembly ("memory-safe") {
            pop(staticcall(gas(), ${BigInt(CONSOLE_ADDRESS)}, add(data, 32), mload(data), 0, 0))
        }
    }

    /// A pure function may log, so this hides the call from the compiler.
    function _send(bytes memory data) private pure {
        function(bytes memory) view real = _deliver;
        function(bytes memory) pure disguised;
        assembly {
            disguised := real
        }
        disguised(data);
    }

${overloads.map((types) => functionFor("log", types)).join("\n")}
${NAMED.map((type) => functionFor(nameFor(type), [type])).join("\n")}
}
`;
}
