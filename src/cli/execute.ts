import { version } from "../../package.json";
import { ownBug } from "../api/problem.ts";
import { type Command, parseCommand } from "./arguments.ts";
import { HELP } from "./help.ts";
import { type CommandOutput, EXIT, plainOutput, Refusal, withRefusals } from "./output.ts";

/** Does what the arguments ask. Whatever goes wrong comes back as output. */
export async function execute(args: string[]): Promise<CommandOutput> {
  try {
    return await dispatch(parseCommand(args));
  } catch (error) {
    return withRefusals([
      error instanceof Refusal ? error : new Refusal(ownBug(error).message, EXIT.errors),
    ]);
  }
}

/** Each command is loaded on demand, so that `check` does not wait for the EVM. */
async function dispatch(command: Command): Promise<CommandOutput> {
  switch (command.name) {
    case "help":
      return plainOutput(HELP, { help: HELP });
    case "version":
      return plainOutput(version, { version });
    case "serve":
      return (await import("./commands/serve.ts")).serve(command.port);
    case "check":
      return (await import("./commands/check.ts")).check(command.files, command.libraryFolders);
    case "lsp":
      return (await import("./commands/lsp.ts")).lsp(command.libraryFolders);
    case "fmt":
      return (await import("./commands/fmt.ts")).fmt(command.files, command.onlyCheck);
    case "evaluate":
      return (await import("./commands/evaluate.ts")).evaluate(
        command.file,
        command.libraryFolders,
      );
    case "compile":
      return (await import("./commands/compile.ts")).compile(command.file, command.out);
    case "grade":
      return (await import("./commands/grade.ts")).grade(
        command.exercise,
        command.answers,
        command.csv,
      );
    case "search":
      return (await import("./commands/search.ts")).search(command);
    case "export":
      return (await import("./commands/export.ts")).exportProject(
        command.files,
        command.scenario,
        command.out,
      );
    case "map":
      return (await import("./commands/map.ts")).map(command.file);
    case "run":
      return (await import("./commands/run.ts")).run(
        command.files,
        command.scenario,
        command.engine,
      );
  }
}
