// A library exports all its names, so these have no helpers beyond those of the official ones.
import folds from "./Folds.prelude?raw";

const FILES = import.meta.glob<string>("./*.scillib", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const FOLDS: string = folds;

/** Texts by name. */
export const STANDARD_LIBRARIES: ReadonlyMap<string, string> = new Map(
  Object.entries(FILES).map(([path, text]) => [path.slice("./".length, -".scillib".length), text]),
);
