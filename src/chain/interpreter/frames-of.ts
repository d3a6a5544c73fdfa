// The interpreter's history, as the tree of calls that the EVM would have made.
import type { Hex } from "viem";
import type { HistoryEntry } from "../../psamathe/interpret/machine.ts";
import type { Revert } from "../../psamathe/interpret/revert.ts";
import type { Frame } from "../trace/frame.ts";
import { TOKEN_EVENT_NAMES } from "../trace/token-events.ts";
import { logOf } from "./events.ts";

export interface Frames {
  readonly root: Frame;
  readonly failures: ReadonlyMap<Frame, Revert>;
}

function hex(text: string): Hex {
  return `0x${text.slice("0x".length)}`;
}

export function framesOf(history: readonly HistoryEntry[]): Frames | undefined {
  const failures = new Map<Frame, Revert>();
  const open: Frame[] = [];
  let root: Frame | undefined;
  const begin = (frame: Omit<Frame, "children" | "output">): void => {
    const begun: Frame = { ...frame, children: [], output: "0x" };
    open.at(-1)?.children.push(begun);
    open.push(begun);
    root ??= begun;
  };
  const end = (failure: Revert | undefined, answer = "0x"): void => {
    const frame = open.pop();
    if (frame) frame.output = hex(answer);
    if (!frame || !failure) return;
    frame.halt = "revert";
    failures.set(frame, failure);
  };
  for (const entry of history) {
    const current = open.at(-1);
    switch (entry.kind) {
      case "send": {
        const { sender, to, payment, data, isDeployment } = entry.sent;
        const kind = isDeployment ? "create" : "call";
        begin({ kind, caller: hex(sender), address: hex(to), value: payment, input: hex(data) });
        break;
      }
      case "answer":
        end(entry.failure, entry.answer());
        break;
      case "enter":
        if (current)
          begin({
            kind: "block",
            caller: current.caller,
            address: current.address,
            value: 0n,
            input: "0x",
          });
        break;
      case "exit":
        end(entry.failure);
        break;
      case "probe":
        if (entry.probe.kind === "begin")
          current?.children.push({ kind: "probe", address: hex(entry.address), data: "0x" });
        break;
      case "event":
        if (TOKEN_EVENT_NAMES.includes(entry.emitted.event.name))
          current?.children.push(logOf(entry.emitted));
        break;
      case "deploy":
        break;
      default:
        entry satisfies never;
    }
  }
  return root && { root, failures };
}
