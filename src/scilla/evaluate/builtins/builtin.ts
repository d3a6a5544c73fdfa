import type { Meter } from "../meter.ts";
import type { Value } from "../values.ts";

/** It takes its arguments as the checker has accepted them. Throws `Failure`. */
export type Builtin = (args: readonly Value[], meter: Meter) => Value;

export type Builtins = Readonly<Record<string, Builtin>>;
