// The functions of ERC-20, ERC-721 and their common extensions that a contract's guards know.
import type { Signature } from "../core/program.ts";
import { selectorOfText, selectorOf } from "./selectors.ts";

/** What a contract calls on the tokens that it holds. */
export const TOKEN_FUNCTIONS = {
  balanceOf: "balanceOf(address)",
  ownerOf: "ownerOf(uint256)",
  approve: "approve(address,uint256)",
  transfer: "transfer(address,uint256)",
  transferFrom: "transferFrom(address,address,uint256)",
  safeTransferFrom: "safeTransferFrom(address,address,uint256)",
  supportsInterface: "supportsInterface(bytes4)",
} as const;

/** By ERC-165, an ERC-721 answers `true` to this id, within this much gas. */
export const ERC721_INTERFACE = { id: "0x80ac58cd", gas: 30_000 } as const;

/** These let another take tokens later, when no balance is watched. `multicall` can hide the others. */
export const GRANTING_FUNCTIONS: readonly string[] = [
  TOKEN_FUNCTIONS.approve,
  "increaseAllowance(address,uint256)",
  "increaseApproval(address,uint256)",
  "increaseApproval(address,uint256,bytes)",
  "approveAndCall(address,uint256)",
  "approveAndCall(address,uint256,bytes)",
  "authorizeOperator(address)",
  "setApprovalForAll(address,bool)",
  "multicall(bytes[])",
  "multicall(uint256,bytes[])",
  "multicall(bytes32,bytes[])",
];

function nameIn(signature: string): string {
  return signature.slice(0, signature.indexOf("("));
}

export function isGrantingSelector(selector: string): boolean {
  return GRANTING_FUNCTIONS.some((each) => selectorOfText(each) === selector);
}

/** By its name, whatever its parameters; or by its selector, which another name can share. */
export function isGranting(signature: Signature): boolean {
  return (
    GRANTING_FUNCTIONS.some((each) => nameIn(each) === signature.name) ||
    isGrantingSelector(selectorOf(signature))
  );
}

export function tokenFunctionNamed(selector: string): string | undefined {
  const known = [...Object.values(TOKEN_FUNCTIONS), ...GRANTING_FUNCTIONS].find(
    (each) => selectorOfText(each) === selector,
  );
  return known && nameIn(known);
}
