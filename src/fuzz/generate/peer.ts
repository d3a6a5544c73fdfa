// A second contract, and an interface to it that does not always tell the truth.
import type { Random } from "../random.ts";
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

export function peerDeclarations(random: Random, withTwin: boolean): string {
  const [type, value] = random.pick(RESULTS);
  const body = `{
  event Touched()
  count : nat
  pot : ether
  on create(start : nat): count := start
  transaction bump(by : nat) returns nat:
    if by = 3 { revert("three") }
    by --> count
    return count
  transaction callBack(to : address): Main(to).ping()
  transaction fund(): msg.value --> pot
  transaction refund(): pot --[ 1 ]-> msg.sender.balance
  transaction touch() returns nat:
    ${random.pick(EFFECTS)}
    return count
  view count() returns nat := count
  view answer() returns ${type} := ${value}
}`;
  return `interface Remote {
  transaction bump(by : nat) returns nat
  transaction callBack(to : address)
  view touch() returns nat
  view count() returns nat
  view answer() returns ${random.chance(0.2) ? type : random.pick(CLAIMS)}
}
contract Peer ${body}${withTwin ? `\ncontract Twin ${body}` : ""}`;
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
    `Remote(${random.chance(0.7) ? "peer" : precompile(random)}).touch()`,
    `new ${random.chance(0.7) ? "Peer" : "Twin"}(1) --> consume`,
  ]);
}

/** An address that has no code, and yet runs something when it is called or paid. */
export function precompile(random: Random): string {
  return `0x${(random.chance(0.1) ? 0x100 : random.between(1, 0x12)).toString(16)}`;
}
