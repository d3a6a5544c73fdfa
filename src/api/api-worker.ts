// The process in which the package's functions do their work. It ends with its parent's channel.
import { answer } from "./answer.ts";

process.on("message", (request: string) => {
  void answer(request).then((result) => process.connected && process.send?.(result));
});
// Ctrl+C reaches the whole group, and it is for the caller to say what it means.
process.on("SIGINT", () => undefined);
