#!/usr/bin/env node
import { execute } from "./execute.ts";
import { errorCode, EXIT } from "./output.ts";

function print(stream: NodeJS.WriteStream, text: string | undefined): void {
  // A reader such as `head` may leave early, which is no failure.
  stream.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") process.exitCode = EXIT.errors;
  });
  if (text) stream.write(`${text}\n`);
}

function hasColours(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && stream.hasColors();
}

const args = process.argv.slice(2);
const output = await execute(args);
// Not `process.exit`, which would cut off what a pipe has not yet taken.
process.exitCode = output.status;
if (args.includes("--json")) {
  print(process.stdout, JSON.stringify(output.json, null, 2));
} else {
  const { stdout, stderr } = output.text(hasColours(process.stdout) && hasColours(process.stderr));
  print(process.stderr, stderr);
  print(process.stdout, stdout);
}
