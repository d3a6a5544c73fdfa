// The process in which the package's functions do their work. It ends with its parent.
import { Worker } from "node:worker_threads";
import { answer } from "./answer.ts";

process.on("message", (request: string) => {
  void answer(request).then((result) => process.connected && process.send?.(result));
});
// Ctrl+C reaches the whole group, and it is for the caller to say what it means.
process.on("SIGINT", () => undefined);

// While it works it hears nothing, so a thread looks whether the parent is still there.
const WATCH_PARENT = `setInterval(() => {
  if (process.ppid !== ${process.ppid}) process.kill(process.pid, "SIGKILL");
}, 500)`;
new Worker(WATCH_PARENT, { eval: true }).unref();
