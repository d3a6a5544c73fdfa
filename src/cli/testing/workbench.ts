// For tests only: a folder of files, and the command run in this process.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { afterAll } from "vitest";
import { execute } from "../execute.ts";

export const folder = mkdtempSync(join(tmpdir(), "psamathe-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function psamathe(
  ...args: string[]
): Promise<{ status: number; json: object; stdout: string; stderr: string }> {
  const output = await execute(args);
  const { stdout = "", stderr = "" } = output.text(false);
  const short = (text: string): string => text.replaceAll(folder + sep, "");
  return { status: output.status, json: output.json, stdout: short(stdout), stderr: short(stderr) };
}
