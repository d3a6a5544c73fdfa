// All that these take and give is plain data, so it can pass between workers. A worker that needs
// only one half of a build, or only a session, imports that file and stays small.
export { buildWorkspace } from "./build/build-workspace.ts";
export { compileWorkspace } from "./build/compile-workspace.ts";
export { emitWorkspace } from "./build/emit-workspace.ts";
export { type Solc, type Soljson, wrapSoljson } from "./build/solc.ts";
export type * from "./build/types.ts";
export { createSession } from "./evm/evm-engine.ts";
export type * from "./scenario/scenario.ts";
export type { ContractInterface } from "./session/engine.ts";
export type * from "./session/types.ts";
export type * from "./trace/report-types.ts";
