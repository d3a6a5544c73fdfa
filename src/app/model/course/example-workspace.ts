import type { SourceFile } from "../../../chain/index.ts";
import { parseScenario } from "../../../chain/scenario/index.ts";
import { languageOfFile } from "../../../text/source-file.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import type { Example } from "./examples.ts";

/** What `import.meta.glob` gives for files of `examples/`, in a module of this folder. */
type Texts = Readonly<Record<string, string>>;

const FOLDER = "../../../../examples/";

export function workspaceFrom(
  all: Texts,
  { name, title, paths = pathsIn(all, name) }: Example,
): Workspace {
  const texts = paths.map((path): SourceFile => ({
    name: path.replace(/.*\//, ""),
    // Git may have given the files Windows line breaks.
    text: (all[FOLDER + path] ?? "").replaceAll("\r\n", "\n"),
  }));
  const [first, ...rest] = texts.filter((file) => languageOfFile(file.name));
  if (!first) throw new Error(`The example ${name} has no files.`);
  const steps = texts
    .filter((file) => !languageOfFile(file.name))
    .flatMap((file) => {
      const scenario = parseScenario(file.name, file.text);
      if (!scenario.ok) throw new Error(scenario.message);
      return scenario.value.steps;
    });
  return { name: title, files: [first, ...rest], openFile: first.name, steps };
}

/** The program, its twin, the other programs, and then the rest. */
function pathsIn(texts: Texts, name: string): string[] {
  const all = Object.keys(texts)
    .map((path) => path.slice(FOLDER.length))
    .filter((path) => path.startsWith(`${name}/`));
  const leading = [`${name}/${name}.flow`, `${name}/${name}.sol`].filter((path) =>
    all.includes(path),
  );
  const programs = all.filter((path) => path.endsWith(".flow"));
  return [...new Set([...leading, ...programs, ...all])];
}
