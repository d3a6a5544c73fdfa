import type { SourceFile } from "../../chain/index.ts";
import { addFile } from "../workspace/file-actions.ts";
import { SOLIDITY_HEAD } from "../workspace/file-kinds.ts";
import { stemOf } from "../workspace/file-names.ts";
import { EXTENSIONS, type Side } from "./pair.ts";
import { bareCode } from "./source-facts.ts";

/** Adds a file with the name of `other`, and an empty contract for each of its contracts. */
export function addCounterpart(side: Side, other: SourceFile | undefined): void {
  const contracts = [...bareCode(other?.text ?? "").matchAll(/\bcontract\s+\w+/g)];
  const bodies = contracts.map(([head]) => `${head} {\n}\n`).join("\n");
  addFile({
    name: stemOf(other?.name ?? "main") + EXTENSIONS[side],
    text: side === "right" ? `${SOLIDITY_HEAD}\n${bodies}` : bodies,
  });
}
