import { resolve } from "node:path";

/** The command under test, for Node to run: the last build, or the one that `PSAMATHE_COMMAND` names. */
export const COMMAND = resolve(process.env.PSAMATHE_COMMAND ?? "dist/cli/psamathe.js");
