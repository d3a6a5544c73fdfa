import { printDuration } from "../values/gas-and-time.ts";
import { shortCall } from "../values/shorten.ts";
import { isList, type Input } from "../values/value.ts";
import { contractOf } from "./contract-names.ts";
import type { AttachStep, DeployStep, Step } from "./scenario.ts";
import { attachTitle, sendTitle } from "./titles.ts";

/** `bob: jar.put(3) with 1 ether`, for a step that has no report. */
export function stepInWords(step: Step): string {
  if ("wait" in step) return `wait ${printDuration(step.wait)}`;
  if ("attach" in step) return attachTitle(step) + givenName(step);
  if ("balance" in step) return `balance of ${step.balance}`;
  const value = /^[\d_]+$/.test(String(step.value)) ? `${step.value} wei` : step.value;
  const paid = value === undefined ? "" : ` with ${value}`;
  const from = step.from ?? "alice";
  if ("send" in step) return `${from}: ${shortCall(sendTitle(step))}${paid}`;
  const head = "deploy" in step ? `deploy ${step.deploy}` : step.call.replace(/\(.*/, "");
  return `${from}: ${shortCall(`${head}(${(step.args ?? []).map(inputInWords).join(", ")})`)}${paid}${"deploy" in step ? givenName(step) : ""}`;
}

function givenName(step: DeployStep | AttachStep): string {
  return step.as === undefined || step.as === contractOf(step) ? "" : ` as ${step.as}`;
}

function inputInWords(input: Input): string {
  if (isList(input)) return `[${input.map(inputInWords).join(", ")}]`;
  if (typeof input === "object")
    return `{ ${Object.entries(input)
      .map(([field, value]) => `${field}: ${inputInWords(value)}`)
      .join(", ")} }`;
  return typeof input === "string" && /^[\w.$# -]+$/.test(input) ? input : JSON.stringify(input);
}
