export { checkProgram } from "./check/check-program.ts";
export type { CheckResult } from "./check/check-program.ts";
export type { Program } from "./core/program.ts";
export { emitSolidity } from "./solidity/emit.ts";
export type { EmitOptions } from "./solidity/emit.ts";
export type { SolidityOutput } from "./solidity/output.ts";
export { diagnose, service, serviceFor } from "./ide/service.ts";
