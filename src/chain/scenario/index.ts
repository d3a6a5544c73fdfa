// Scenario files without solc or the EVM: light enough for the page's own thread.
export {
  contractMeant,
  contractName,
  contractOf,
  contractsCalled,
  DEPLOYMENT_NAME,
  deploymentName,
  givesName,
  qualifiedName,
  type NamedContract,
} from "./contract-names.ts";
export { mostSimilar } from "./counterparts.ts";
export { declaredContracts } from "./declared-contracts.ts";
export { EVENT_FORM, isEventExpectation, partsOfEvent } from "./parts-of-event.ts";
export { keptName, keptNames } from "./kept-names.ts";
export { parseScenario, validateScenario } from "./parse-scenario.ts";
export { partsOfCall } from "./parts-of-call.ts";
export * from "./scenario.ts";
export { attachTitle, sendTitle } from "./titles.ts";
