import { readdirSync, readFileSync } from "node:fs";

export interface Fixture {
  readonly name: string;
  readonly text: string;
}

/** The `.txt` files in a folder of `fixtures/`, named without their extension. */
export function fixtureFiles(folder: "grammar" | "errors"): Fixture[] {
  const directory = new URL(`../fixtures/${folder}/`, import.meta.url);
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
