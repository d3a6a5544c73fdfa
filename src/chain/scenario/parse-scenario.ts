import * as v from "valibot";
import { refusal, type Result, success } from "../../text/result.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import { closestName } from "../../text/suggest.ts";
import { grouped, listed, quoted } from "../../text/words.ts";
import { describeJsonMistake } from "./json-mistake.ts";
import { MAX_STEPS, type Scenario, type Step } from "./scenario.ts";
import { SCENARIO_SCHEMA, STEP_SCHEMAS } from "./schema.ts";

const KINDS = ["deploy", "call", "send", "attach", "wait", "balance"] as const;

const NO_RESULT = {
  deploy: "a deployment returns nothing, and `as` names its address",
  attach: "`as` names what is attached",
  wait: "a wait returns nothing",
};

/** Reads the text of a scenario file called `name`. */
export function parseScenario(name: string, text: string): Result<Scenario> {
  const json = withPlainSpaces(text, "json");
  if (json.trim() === "") return refusal(`${name} is empty; a scenario has a version and steps.`);
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return refusal(`${name} is not valid JSON: ${describeJsonMistake(json)}.`);
  }
  return validateScenario(name, data);
}

/** Checks the form of a scenario. Whether its steps fit a program shows when they run. */
export function validateScenario(name: string, data: unknown): Result<Scenario> {
  const refuse = (cause: string): Result<never> =>
    refusal(`${name} is not a valid scenario: ${cause}.`);
  if (Array.isArray(data)) return refuse('its steps must stand in { "version": 1, "steps": […] }');
  const parsed = v.safeParse(SCENARIO_SCHEMA, data);
  if (!parsed.success) return refuse(describe(parsed.issues, Object.keys(SCENARIO_SCHEMA.entries)));
  const { length } = parsed.output.steps;
  if (length > MAX_STEPS) {
    return refuse(`it has ${grouped(length)} steps, and the limit is ${grouped(MAX_STEPS)}`);
  }
  const steps: Step[] = [];
  for (const [index, written] of parsed.output.steps.entries()) {
    const step = validateStep(written);
    if (!step.ok) return refuse(`in step ${index + 1}, ${step.message}`);
    steps.push(step.value);
  }
  return success({ version: 1, steps });
}

function validateStep(step: unknown): Result<Step> {
  const keys = typeof step === "object" && step !== null ? Object.keys(step) : [];
  const [kind, other] = KINDS.filter((each) => keys.includes(each));
  if (!kind) return refusal(`there must be one of the keys ${listed(KINDS.map(quoted), "or")}`);
  if (other) return refusal(`\`${kind}\` and \`${other}\` need a step each`);
  if (keys.includes("keep") && (kind === "deploy" || kind === "attach" || kind === "wait"))
    return refusal(`there is no result to \`keep\`: ${NO_RESULT[kind]}`);
  if (keys.includes("args") && kind === "send")
    return refusal("`send` takes no `args`: give it `data` in hex, or use `call`");
  const schema = STEP_SCHEMAS[kind];
  const parsed = v.safeParse(schema, step);
  if (parsed.success) return success(parsed.output);
  return refusal(describe(parsed.issues, Object.keys(schema.entries)));
}

function describe(issues: readonly v.BaseIssue<unknown>[], keys: readonly string[]): string {
  // A misspelt key is also a missing one, and says more.
  const issue = issues.find(({ expected }) => expected === "never") ?? issues[0];
  const path = issue?.path ?? [];
  const names = path.flatMap(({ key }) => (typeof key === "string" ? [key] : []));
  const subject = names.length > 0 ? quoted(names.join(".")) : "it";
  if (issue?.expected === "never") {
    const close = closestName(
      names.at(-1) ?? "",
      names.length > 1 ? ["returns", "fails", "events", "broken"] : keys,
    );
    return `${subject} is not a known key${close ? ` (did you mean \`${close}\`?)` : ""}`;
  }
  return path.at(-1)?.origin === "key"
    ? `${subject} is missing`
    : `${subject} must be ${issue?.message}`;
}
