import type { AttachStep, SendStep } from "./scenario.ts";

/** `send to jar`, or `send 0x01ff to jar`. */
export function sendTitle({ send, data = "" }: Pick<SendStep, "send" | "data">): string {
  return data === "" || data === "0x" ? `send to ${send}` : `send ${data} to ${send}`;
}

export function attachTitle({ attach, at }: Pick<AttachStep, "attach" | "at">): string {
  return `attach ${attach} at ${at}`;
}
