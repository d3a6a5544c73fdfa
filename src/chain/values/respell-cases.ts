import { shapeOf, type AbiParameter, type Enumeration } from "./abi.ts";
import { splitElements, splitRecord } from "./split-input.ts";
import { unquote } from "./split-text.ts";
import { ValueError, isList, type Input } from "./value.ts";

/** The new spelling of what is written for a case, such as `Open` or `State.Open`. */
export type Respelling = (written: string, enumeration: Enumeration) => string;

/** Changes the cases in `input`. A part in which none changes stays as it was written. */
export function respellCases(input: Input, type: AbiParameter, respell: Respelling): Input {
  const shape = shapeOf(type);
  if (shape.kind !== "list" && shape.kind !== "record") {
    if (typeof input !== "string" || !type.enum) return input;
    const written = unquote(input).trim();
    const respelled = respell(written, type.enum);
    return respelled === written ? input : respelled;
  }
  const whole = typeof input === "string" ? split(input, type) : input;
  if (typeof whole !== "object") return input;
  const parts = Object.entries<Input>(whole);
  const changed = parts.map(([key, part], index): [string, Input] => {
    const partType =
      shape.kind === "list"
        ? shape.element
        : shape.fields.find(({ name }, at) => (isList(whole) ? at === index : name === key));
    return [key, partType ? respellCases(part, partType, respell) : part];
  });
  if (changed.every(([, part], index) => part === parts[index]?.[1])) return input;
  return isList(whole) ? changed.map(([, part]) => part) : Object.fromEntries(changed);
}

/** A text that cannot be read stays whole. */
function split(text: string, type: AbiParameter): Input {
  const shape = shapeOf(type);
  try {
    return shape.kind === "list"
      ? splitElements(text, shape.element)
      : splitRecord(text, type.components ?? []);
  } catch (error) {
    if (error instanceof ValueError) return text;
    throw error;
  }
}
