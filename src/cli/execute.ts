import { version } from "../../package.json";
import { errorMessage } from "../text/error-message.ts";
import { printable } from "../text/printable.ts";
import { type Command, parseCommand } from "./arguments.ts";
import { HELP } from "./help.ts";
import { type CommandOutput, EXIT, plainOutput, Refusal } from "./output.ts";

/** Does what the arguments ask. Whatever goes wrong comes back as output. */
export async function execute(args: string[]): Promise<CommandOutput> {
  try {
    return await dispatch(parseCommand(args));
  } catch (error) {
    return refused(error instanceof Refusal ? error : crashed(error));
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
      return (await import("./commands/check.ts")).check(command.files);
    case "fmt":
      return (await import("./commands/fmt.ts")).fmt(command.files, command.onlyCheck);
    case "evaluate":
      return (await import("./commands/scilla.ts")).runExpression(command.file);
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

function crashed(error: unknown): Refusal {
  const [cause] = errorMessage(error).split("\n");
  return new Refusal(`Psamathe ran into a bug of its own: ${cause}`, EXIT.errors);
}

/** A file's fault is also a diagnostic, so that an empty list always means a clean file. */
function refused({ message, status, about }: Refusal): CommandOutput {
  const diagnostics = about ? [{ ...about, line: 1, column: 1, severity: "error", message }] : [];
  return {
    status,
    json: { ok: false, error: message, diagnostics },
    text: () => ({ stderr: printable(message) }),
  };
}
