import { readdirSync, readFileSync } from "node:fs";
import type { Diagnostic } from "../../text/diagnostic.ts";
import { renderDiagnostic } from "../../text/render.ts";

export interface Fixture {
  readonly name: string;
  readonly text: string;
}

/** The `.txt` files in a folder of a stage's `fixtures/`, named without their extension. */
export function fixtureFiles(stage: "syntax" | "check" | "format", folder: string): Fixture[] {
  const directory = new URL(`../${stage}/fixtures/${folder}/`, import.meta.url);
  return readdirSync(directory)
    .filter((file) => file.endsWith(".txt"))
    .map((file) => ({
      name: file.slice(0, -".txt".length),
      text: readFileSync(new URL(file, directory), "utf8"),
    }));
}

/** Each program stands under a line `# Its name`, and ends before its expected tree, if any. */
export function programsIn({ text }: Fixture): Fixture[] {
  return text
    .split(/^# /m)
    .slice(1)
    .map((section) => {
      const [name = "", ...lines] = section.split("\n");
      const [program = ""] = lines.join("\n").split(/^==>$/m);
      return { name, text: program.trim() };
    });
}

/** Each program, followed by its diagnostics as a user sees them. */
export function renderErrors(
  programs: readonly Fixture[],
  analyse: (text: string) => { readonly diagnostics: readonly Diagnostic[] },
): string {
  const pages = programs.map(({ name, text }) => {
    const errors = analyse(text).diagnostics.map((error) =>
      renderDiagnostic(error, { file: "main.flow", text }),
    );
    return [`# ${name}`, text, ...errors].join("\n\n");
  });
  return `${pages.join("\n\n")}\n`;
}
