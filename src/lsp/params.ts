// What the server reads of each message's parameters. A client may send anything.
import * as v from "valibot";
import { ErrorCodes, ResponseError } from "vscode-languageserver";

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const position = v.object({ line: count, character: count });
const range = v.object({ start: position, end: position });
const named = v.object({ uri: v.string() });

export const IN_DOCUMENT = v.object({ textDocument: named });
export const AT_POSITION = v.object({ position });
export const IN_RANGE = v.object({ range });

export const COMPLETION = v.object({
  position,
  context: v.nullish(v.object({ triggerCharacter: v.nullish(v.string()) })),
});
export const REFERENCES = v.object({
  position,
  context: v.nullish(v.object({ includeDeclaration: v.nullish(v.boolean()) })),
});
export const RENAME = v.object({ position, newName: v.string() });
export const CODE_ACTION = v.object({
  range,
  context: v.nullish(
    v.object({
      diagnostics: v.nullish(v.array(IN_RANGE)),
      only: v.nullish(v.array(v.string())),
    }),
  ),
});

export const DID_OPEN = v.object({
  textDocument: v.object({
    uri: v.string(),
    languageId: v.nullish(v.string(), ""),
    version: v.number(),
    text: v.string(),
  }),
});
export const DID_CHANGE = v.object({
  textDocument: v.object({ uri: v.string(), version: v.number() }),
  contentChanges: v.array(v.object({ range: v.nullish(range), text: v.string() })),
});
export const DID_CHANGE_FOLDERS = v.object({
  event: v.object({ added: v.array(named), removed: v.array(named) }),
});

export const INITIALIZE = v.object({
  capabilities: v.unknown(),
  rootUri: v.nullish(v.string()),
  workspaceFolders: v.nullish(v.array(named)),
  initializationOptions: v.nullish(
    v.object({
      libdirs: v.nullish(v.array(v.string())),
      suggestCommand: v.nullish(v.string()),
    }),
  ),
});

/** Throws the protocol's error for wrong parameters, which names the first one. */
export function readParams<Params>(
  schema: v.GenericSchema<unknown, Params>,
  json: unknown,
): Params {
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = ["params", v.getDotPath(issue) ?? []].flat().join(".");
  const fault = issue.input === undefined ? "is missing" : `should be ${issue.expected ?? "whole"}`;
  throw new ResponseError(ErrorCodes.InvalidParams, `${path} ${fault}.`);
}
