import { bytesToBigInt, type Hex } from "viem";
import type { FieldState } from "../../psamathe/report/state.ts";
import { enumsIn } from "../build/solidity-enums.ts";
import type { Immutable } from "../build/types.ts";
import type { ContractState } from "../session/types.ts";
import type { Chain, StateRoot } from "./chain.ts";
import type { Directory } from "./directory.ts";
import { VariableReader } from "./read-variables.ts";
import { spellWord, type Spelling } from "./spell-word.ts";
import type { Touch } from "./touched-storage.ts";

const WORD = 32;

/** The variables of a Solidity contract, and those of the logic whose code it has run last, as a proxy does. */
export async function solidityState(
  address: Hex,
  touches: readonly Touch[],
  directory: Directory,
  { chain, root }: { readonly chain: Chain; readonly root: StateRoot },
): Promise<Pick<ContractState, "shows" | "fields" | "logic">> {
  const code = await chain.codeAt(root, address);
  if (code.length === 0) return { shows: "noCode", fields: [] };
  const spelling = {
    nameOf: directory.nameOf,
    enums: enumsIn(directory.catalogue.workspace.solidityFiles),
  };
  const reader = new VariableReader(
    touches,
    (slot) => chain.storageAt(root, address, slot),
    spelling,
  );
  const own = directory.artifactAt(address)?.solidity;
  const logic = touches
    .flatMap(({ delegate }) => (delegate && directory.artifactAt(delegate)) || [])
    .findLast(({ solidity }) => solidity && solidity !== own && !solidity.library);
  const borrowed = logic?.solidity ? await reader.variables(logic.solidity.storage) : [];
  const fields = [
    ...(own?.immutables ?? []).map((immutable) => immutableField(immutable, code, spelling)),
    ...(own ? await reader.variables(own.storage) : []),
    ...borrowed,
  ];
  const others = await reader.otherSlots();
  if (others.length > 0)
    fields.push({ name: "other slots", type: "no variable's", places: others });
  return {
    shows: reader.isPartial ? "someVariables" : "variables",
    fields,
    ...(logic && borrowed.length > 0 && { logic: logic.name }),
  };
}

function immutableField(
  { name, type, offset }: Immutable,
  code: Uint8Array,
  spelling: Spelling,
): FieldState {
  const size = Number(/^bytes(\d+)$/.exec(type)?.[1] ?? WORD);
  const word = bytesToBigInt(code.subarray(offset, offset + size));
  return {
    name,
    type: `${type.replace(/^(enum|contract) /, "")} immutable`,
    places: [
      { place: name, contents: spellWord(word, type, size, spelling), isEmpty: word === 0n },
    ],
  };
}
