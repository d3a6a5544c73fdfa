import type { AbiEntry } from "../../chain/values/abi.ts";
import { callStatement, stringLiteral } from "../solidity/literals.ts";
import type { Values } from "../solidity/values.ts";
import type { Sources } from "../sources.ts";

/** Something that the project does not carry over, or a step on which its test will fail. */
export interface Remark {
  /** From 1. Absent if it is about no one step. */
  readonly step?: number;
  readonly message: string;
}

export interface TestContext {
  readonly values: Values;
  readonly sources: Sources;
  /** The ABI entries of all contracts and interfaces. */
  readonly entries: readonly AbiEntry[];
  /** Notes it for the user, and gives it as a comment. */
  remark(step: number, message: string): string[];
}

/** For an expectation that no run of this program can meet. */
export function failStatement(reason: string): string[] {
  return callStatement("fail", [stringLiteral(reason)]);
}
