// Where a search starts if no scenario deploys anything.
import { refusal, success, type Result } from "../../text/result.ts";
import { isSolidity, type SourceFile } from "../../text/source-file.ts";
import { listed, quoted } from "../../text/words.ts";
import { contractMeant } from "../scenario/contract-names.ts";
import type { ContractInterface } from "../session/engine.ts";
import { constructorOf, functionsOf, type AbiValue } from "../values/abi.ts";
import { ACCOUNTS, ALICE } from "../values/addresses.ts";
import { constantsOf } from "./explore/pool.ts";
import { Values } from "./explore/values.ts";
import { kindOf, type Action, type Kind } from "./play/moves.ts";
import type { Player } from "./play/player.ts";
import { isFaulty, type Played, type Position } from "./play/position.ts";
import type { Random } from "./random.ts";
import type { Start } from "./start.ts";
import { whyNot } from "./why-not.ts";

const MOST_TRIES = 100;
const PLAIN_NUMBER = 100n;

/** Alice deploys each contract in the language of the first file, with the plainest arguments that it takes. */
export async function deployEach(
  files: readonly SourceFile[],
  player: Player,
  random: Random,
): Promise<Result<Start>> {
  const { contracts } = player.own;
  const names = files
    .filter((file) => isSolidity(file) === isSolidity(files[0] ?? file))
    .map(({ name }) => name);
  const needsAddress = ({ abi }: ContractInterface): number =>
    Number(constructorOf(abi).inputs?.some(({ type }) => type === "address") ?? false);
  const wanted = contracts
    .filter((each) => names.includes(each.file) && contractMeant(each.name, contracts) === each)
    .filter(({ abi }) => !functionsOf(abi).some(({ hashed }) => hashed))
    .toSorted((a, b) => needsAddress(a) - needsAddress(b));
  if (wanted.length === 0) return refusal("There is no contract to search.");

  const values = new Values(random, constantsOf(files));
  let position = player.genesis;
  const missing: string[] = [];
  for (const contract of wanted) {
    const played = await deploy(contract, position, player, values, random);
    if (played && isFaulty(played)) return success({ positions: [], faulty: played });
    const isOwn = contract.file === files[0]?.name;
    if (played?.status === "impossible" && isOwn)
      return refusal(
        `The search cannot deploy ${quoted(contract.name)}. ${whyNot(played, player)}`,
      );
    if (!played && isOwn) missing.push(quoted(contract.name));
    position = played?.after ?? position;
  }
  if (missing.length === 0 && position !== player.genesis)
    return success({ positions: [position] });
  const subject = listed(
    missing.length > 0 ? missing : wanted.map(({ name }) => quoted(name)),
    "or",
  );
  return refusal(`The search found no way to deploy ${subject}. Give it a scenario that does.`);
}

async function deploy(
  contract: ContractInterface,
  position: Position,
  player: Player,
  values: Values,
  random: Random,
): Promise<Played | undefined> {
  const entry = constructorOf(contract.abi);
  const kinds = (entry.inputs ?? []).map(kindOf);
  const isPayable = entry.stateMutability === "payable";
  const action: Action = { kind: "deploy", name: contract.name, contract, entry, kinds, isPayable };
  values.moveTo(position);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const addresses = [...position.own.deployments, ...ACCOUNTS.slice(1)].map(
      ({ address }) => address,
    );
    const args = kinds.map((kind) =>
      tries > 0 && random.chance(0.6) ? values.of(kind, ALICE) : plainest(kind, addresses),
    );
    const value = !isPayable
      ? 0n
      : tries > 0
        ? values.payment(position.own.balanceOf(ALICE.address))
        : 10n ** 18n;
    const played = await player.play(position, { action, wait: 0, from: ALICE, value, args });
    if (played.status === "gaveUp") break;
    if (played.status !== "failed" || played.fault?.kind === "difference") return played;
  }
  return undefined;
}

/** It takes each address that it uses out of `addresses`. */
function plainest(kind: Kind, addresses: string[]): AbiValue {
  switch (kind.kind) {
    case "number":
      return kind.max >= PLAIN_NUMBER ? PLAIN_NUMBER : 0n;
    case "bool":
      return false;
    case "address":
      return addresses.shift() ?? ALICE.address;
    case "string":
      return "a";
    case "bytes":
      return `0x${"01".repeat(kind.length ?? 1)}`;
    case "list":
      return Array.from({ length: kind.length ?? 3 }, () => plainest(kind.element, addresses));
    case "record":
      return kind.fields.map((field) => plainest(field, addresses));
  }
}
