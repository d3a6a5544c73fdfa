// A second contract, and an interface to it that does not always tell the truth.
import type { Random } from "../../chain/search/random.ts";
import { actsOnChain } from "./site.ts";
import type { Site } from "./site.ts";

/** Results, and types that an interface might claim for them. */
const RESULTS = [
  ["nat", "300"],
  ["nat", "2"],
  ["nat", "1461501637330902918203684832716283019655932542976"],
  ["bytes32", "keccak256(1)"],
  ["address", "msg.sender"],
  ["list nat", "[1, 300]"],
  ["list nat", "[2, 2]"],
  ["{ a : nat, b : nat }", "{ a |-> 0, b |-> 300 }"],
  ["string", '"a"'],
] as const;
const CLAIMS = [
  "uint8",
  "uint8",
  "bool",
  "address",
  "bytes4",
  "nonempty nat",
  "list uint8",
  "set nat",
  "one list nat",
  "{ a : nat, b : uint8 }",
  "string",
  "bytes",
];

/** What a routine that the interface may call a view really does. */
const EFFECTS = [
  "pass",
  "1 --> count",
  "count := count",
  "emit Touched()",
  "pot --[ 1 ]-> 0x1234.balance",
  "try { 1 --> count } catch { pass }",
  "try { only when count = 9 } catch { pass }",
];

/** Has only the routines that `caller` mentions, since solc takes its time over each. */
export function peerDeclarations(random: Random, caller: string): string {
  const [type, value] = random.pick(RESULTS);
  const claim = random.chance(0.2) ? type : random.pick(CLAIMS);
  const routines = [
    [
      "bump",
      "transaction bump(by : nat) returns nat",
      ': if by = 3 { revert("three") }; by --> count; return count',
    ],
    ["callBack", "transaction callBack(to : address)", ": Main(to).ping()"],
    ["refund", "transaction refund()", ": pot --[ 1 ]-> msg.sender.balance"],
    ["count", "view count() returns nat", " := count"],
    [
      "touch",
      "transaction touch() returns nat",
      `: ${random.pick(EFFECTS)}; return count`,
      "view touch() returns nat",
    ],
    ["answer", `view answer() returns ${type}`, ` := ${value}`, `view answer() returns ${claim}`],
  ].filter(([name]) => caller.includes(`.${name}(`));
  const members = [
    "event Touched()",
    "count : nat",
    "pot : ether",
    "on create(start : nat): count := start",
    "transaction fund(): msg.value --> pot",
    ...routines.map(([, head, body]) => `${head}${body}`),
  ];
  const declare = (head: string, lines: readonly (string | undefined)[]): string =>
    [`${head} {`, ...lines.map((line) => `  ${line}`), "}"].join("\n");
  return [
    declare(
      "interface Remote",
      routines.map(([, head, , claimed]) => claimed ?? head),
    ),
    declare("contract Peer", members),
    ...(caller.includes("new Twin") ? [declare("contract Twin", members)] : []),
  ].join("\n");
}

export function peerNumber(site: Site, operand: () => string): string {
  const { random } = site;
  if (random.chance(0.3)) return "Remote(peer).touch()";
  const routine = actsOnChain(site) && random.chance(0.6) ? `bump(${operand()})` : "count()";
  return `${random.pick(["Peer", "Remote"])}(peer).${routine}`;
}

export function peerStatement({ random, names, role }: Site): string {
  return random.pick([
    "Peer(peer).bump(1)",
    role === "constructor" ? "Peer(peer).refund()" : "Remote(peer).callBack(this.address)",
    "Peer(peer).refund()",
    `var ${names.any("local")} := Remote(peer).answer()`,
    `var ${names.any("local")} := Remote(peer).answer()`,
    `Remote(${random.chance(0.8) ? "peer" : precompile(random)}).touch()`,
    `new ${random.pick(["Peer", "Twin"])}(1) --> consume`,
  ]);
}

/** An address that has no code, and yet runs something when it is called or paid. */
export function precompile(random: Random): string {
  return `0x${(random.chance(0.1) ? 0x100 : random.between(1, 0x12)).toString(16)}`;
}
