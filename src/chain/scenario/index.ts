// Scenario files without solc or the EVM: light enough for the page's own thread.
export { contractsCalled, qualifiedName } from "./contract-names.ts";
export { parseScenario, validateScenario } from "./parse-scenario.ts";
export * from "./scenario.ts";
