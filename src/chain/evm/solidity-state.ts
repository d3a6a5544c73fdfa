import { bytesToBigInt, type Hex } from "viem";
import type { FieldState } from "../../psamathe/report/state.ts";
import type { Immutable } from "../build/types.ts";
import type { ContractState } from "../session/types.ts";
import type { Chain, StateRoot } from "./chain.ts";
import type { Directory } from "./directory.ts";
import { VariableReader } from "./read-variables.ts";
import { spellWord, type Spelling } from "./spell-word.ts";
import type { Touch } from "./touched-storage.ts";

const WORD = 32;

type Variables = Pick<ContractState, "shows" | "fields" | "logic">;

/** The variables of a Solidity contract, and those of the logic whose code it has run last, as a proxy does. */
export async function solidityState(
  address: Hex,
  touches: readonly Touch[],
  directory: Directory,
  { chain, root }: { readonly chain: Chain; readonly root: StateRoot },
): Promise<Variables> {
  const code = await chain.codeAt(root, address);
  if (code.length === 0) return { shows: "noCode", fields: [] };
  const { enums, spelledKeys } = directory.catalogue;
  const spelling = { nameOf: directory.nameOf, enums };
  const own = directory.artifactAt(address)?.solidity;
  const logic = touches
    .flatMap(({ delegate }) => (delegate && directory.artifactAt(delegate)) || [])
    .findLast(({ solidity }) => solidity && solidity !== own && !solidity.library);
  const read = async (depth: number): Promise<Variables & { readonly isWhole: boolean }> => {
    const load = (slot: bigint): Promise<bigint> => chain.storageAt(root, address, slot);
    const reader = new VariableReader(touches, load, spelling, spelledKeys, depth);
    const borrowed = logic?.solidity ? await reader.variables(logic.solidity.storage) : [];
    const fields = [
      ...(own?.immutables ?? []).map((immutable) => immutableField(immutable, code, spelling)),
      ...(own ? await reader.variables(own.storage) : []),
      ...borrowed,
    ];
    const isWhole = !reader.leavesHashedSlots();
    const others = await reader.otherSlots();
    if (others.length > 0)
      fields.push({ name: "other slots", type: "variable or key unknown", places: others });
    return {
      shows: reader.isPartial ? "someVariables" : "variables",
      fields,
      ...(logic && borrowed.length > 0 && { logic: logic.name }),
      isWhole,
    };
  };
  // Guessing two keys at once is slow, so it waits until some slot is left over.
  const first = await read(0);
  const { isWhole: _, ...variables } = first.isWhole ? first : await read(1);
  return variables;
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
