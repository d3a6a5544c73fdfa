import type { SourceFile } from "../../../chain/index.ts";
import { declaredContracts } from "../../../chain/scenario/index.ts";
import { SOLIDITY_HEAD } from "../../model/workspace/file-kinds.ts";
import { stemOf } from "../../../workspace/file-names.ts";
import { EXTENSIONS, type Side } from "../../stores/view/pair.ts";
import { addFile } from "../../stores/workspace/file-actions.ts";

/** Adds a file with the name of `other`, and an empty contract for each of its contracts. */
export function addCounterpart(side: Side, other: SourceFile | undefined): void {
  const contracts = declaredContracts(other ? [other] : []);
  const bodies = contracts.map(({ name }) => `contract ${name} {\n}\n`).join("\n");
  addFile({
    name: stemOf(other?.name ?? "main") + EXTENSIONS[side],
    text: side === "right" ? `${SOLIDITY_HEAD}\n${bodies}` : bodies,
  });
}
