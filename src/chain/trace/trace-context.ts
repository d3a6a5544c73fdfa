import type { Hex } from "viem";
import type { Explanation } from "../../psamathe/report/flow-log.ts";
import type { Site } from "../../psamathe/report/site.ts";
import type { ContractInterface } from "../session/engine.ts";
import type { AbiEntry } from "../values/abi.ts";
import type { AddressBook } from "../values/addresses.ts";
import type { Frame, Position, Probe } from "./frame.ts";

/** What an engine knows of the frames that it has run. */
export interface TraceContext {
  readonly book: AddressBook;
  nameOf(address: string): string;
  contractAt(address: Hex): ContractInterface | undefined;
  isPsamathe(address: Hex): boolean;
  /** A function of any contract or interface, for a callee whose own ABI does not have it. */
  functionFor(selector: string): AbiEntry | undefined;
  /** The encoded arguments of a creation. */
  argumentsOf(creation: Frame): Hex;
  /** A call that is the compiler's, and none of the program's. What happens inside it is the program's. */
  isMachinery(frame: Frame): boolean;
  beginsFlow(probe: Probe): boolean;
  explain(failed: Frame): Explanation;
  /** The frame in which a failure began. */
  originOf(failed: Frame): Frame;
  /** The line of Solidity that a frame was running. */
  siteAt(frame: Frame, position: Position | undefined): Site | undefined;
}
