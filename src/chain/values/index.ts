// Values and ABIs without solc or the EVM: light enough for the page's own thread.
export { MAX_CODE_BYTES } from "../ethereum.ts";
export type { Abi, AbiEntry, AbiParameter, AbiValue, Shape } from "./abi.ts";
export { constructorOf, functionsOf, isView, shapeOf, signatureOf } from "./abi.ts";
export { ACCOUNTS, type AddressBook, type NamedAddress, nameOf } from "./addresses.ts";
export { printingCaseNames } from "./enums.ts";
export { parseField, parseValue, parseWei, splitList } from "./parse-value.ts";
export { printValue, toValue } from "./print-value.ts";
export { resultTypeOf } from "./returned.ts";
export { respellCases, type Respelling } from "./respell-cases.ts";
export { KEPT_NAME, KEPT_NAME_RULE, referredName } from "./stand-ins.ts";
export type { Input, Value } from "./value.ts";
export { isList } from "./value.ts";
export * from "./gas-and-time.ts";
