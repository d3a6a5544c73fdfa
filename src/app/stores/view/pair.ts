import { create } from "zustand";
import type { SourceFile } from "../../../chain/index.ts";
import { stemOf } from "../../../workspace/file-names.ts";
import { openFileOf, type Workspace } from "../../../workspace/workspace.ts";
import { onOpening } from "../workspace/workspace-store.ts";

export type Side = "left" | "right";

/** Psamathe on the left, Solidity on the right. */
export type Pair<Each> = Readonly<Record<Side, Each>>;

export const SIDES: readonly Side[] = ["left", "right"];
export const LANGUAGES: Pair<string> = { left: "Psamathe", right: "Solidity" };
export const EXTENSIONS: Pair<string> = { left: ".flow", right: ".sol" };

/** The names of the files that the user has chosen to compare. */
export const usePair = create<Partial<Pair<string>>>(() => ({}));

onOpening(() => usePair.setState({}, true));

export function mapPair<From, To>(
  pair: Pair<From>,
  change: (each: From, side: Side) => To,
): Pair<To> {
  return { left: change(pair.left, "left"), right: change(pair.right, "right") };
}

export function candidatesFor(side: Side, files: readonly SourceFile[]): SourceFile[] {
  return files.filter(({ name }) => name.endsWith(EXTENSIONS[side]));
}

/** Without a choice: the open program, and the Solidity file of the same name. */
export function pairOf(
  workspace: Workspace,
  chosen: Partial<Pair<string>>,
): Partial<Pair<SourceFile>> {
  const pick = (side: Side, wanted: readonly (string | undefined)[]): SourceFile | undefined => {
    const candidates = candidatesFor(side, workspace.files);
    const named = wanted.flatMap((name) =>
      candidates.filter((file) => file.name.toLowerCase() === name?.toLowerCase()),
    );
    return named[0] ?? candidates[0];
  };
  const open = openFileOf(workspace).name;
  const left = pick("left", [chosen.left, stemOf(open) + EXTENSIONS.left]);
  const right = pick("right", [chosen.right, stemOf(left?.name ?? "") + EXTENSIONS.right, open]);
  return { left, right };
}
