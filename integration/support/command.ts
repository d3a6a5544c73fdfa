import { resolve } from "node:path";

/** The command under test, for Node to run. `set-up.ts` installs it, unless this variable names one. */
export const COMMAND = resolve(process.env.PSAMATHE_COMMAND ?? "");
