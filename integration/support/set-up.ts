import { rmSync } from "node:fs";
import { commandIn, installFromPack, newProject } from "./install.ts";

/** All tests get an installed command, which can use nothing from the checkout. */
export default function setUp(): (() => void) | undefined {
  if (process.env.PSAMATHE_COMMAND) return undefined;
  const project = newProject();
  installFromPack(project);
  process.env.PSAMATHE_COMMAND = commandIn(project);
  return () => rmSync(project, { recursive: true });
}
