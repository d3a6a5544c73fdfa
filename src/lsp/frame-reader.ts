import type { Readable } from "node:stream";
import {
  AbstractMessageReader,
  Disposable,
  ErrorCodes,
  ExitNotification,
  Message,
  ResponseError,
  type DataCallback,
  type NotificationMessage,
} from "vscode-languageserver";
import * as v from "valibot";
import { errorMessage } from "../text/error-message.ts";

const MAX_MESSAGE_MEGABYTES = 16;
const MAX_HEADER_BYTES = 1024;

/** A line break cannot stand in a JSON string, so no valid message has this inside it. */
const HEADER = /Content-Length: *(\d+) *\r?\n(?:[\w-]+:.*\r?\n)*\r?\n/i;
const OTHER_HEADER_LINES = /^\s*(?:(?!Content-Length)[\w-]+:.*\r?\n)*$/i;

const ENVELOPE = v.looseObject({
  jsonrpc: v.string(),
  id: v.nullish(v.union([v.string(), v.number()])),
});
const EXIT: NotificationMessage = { jsonrpc: "2.0", method: ExitNotification.method };

/**
 * Cuts a stream into messages. The library's own reader never finds its place again after a wrong
 * header or length; this one goes on at the next header.
 */
export class FrameReader extends AbstractMessageReader {
  /** A character for each byte. */
  private pending = "";
  /** The length of the body that `pending` starts with, once its header has been read. */
  private expected: number | undefined;
  /** What comes before the next header belongs to a message that has been refused already. */
  private isSkipping = false;

  constructor(
    private readonly input: Readable,
    private readonly refuse: (error: ResponseError, id?: string | number | null) => void,
  ) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    const read = (chunk: Buffer): void => {
      this.pending += chunk.toString("latin1");
      const isInsideBody = this.pending.length < (this.expected ?? 0) && !chunk.includes("\n");
      if (!isInsideBody) while (this.advance(deliver));
    };
    // As a message, the end waits its turn behind those that are still to be answered.
    const end = (): void => deliver(EXIT);
    this.input.on("data", read).on("end", end).on("error", end);
    return Disposable.create(() => this.input.off("data", read).off("end", end));
  }

  /** False if it needs more input. */
  private advance(deliver: DataCallback): boolean {
    if (this.expected === undefined) return this.readHeader();
    const body = this.pending.slice(0, this.expected);
    if (HEADER.test(body))
      return this.refuseAndSkip("A message is shorter than its Content-Length.");
    if (body.length < this.expected) return false;
    let json: unknown;
    try {
      json = JSON.parse(Buffer.from(body, "latin1").toString());
    } catch (error) {
      // The body stays, since a length that is too large takes the start of the next header.
      return this.refuseAndSkip(`A message is not JSON. ${errorMessage(error)}`);
    }
    this.pending = this.pending.slice(body.length);
    this.expected = undefined;
    this.accept(json, deliver);
    return true;
  }

  private readHeader(): boolean {
    const header = HEADER.exec(this.pending);
    const start = header?.index ?? Math.max(0, this.pending.length - MAX_HEADER_BYTES);
    if (!this.isSkipping && !OTHER_HEADER_LINES.test(this.pending.slice(0, start)))
      this.refuseAndSkip("A message has no Content-Length header with a number.");
    this.pending = this.pending.slice(start + (header?.[0].length ?? 0));
    if (!header) return false;
    this.isSkipping = false;
    this.expected = Number(header[1]);
    if (this.expected <= MAX_MESSAGE_MEGABYTES * 2 ** 20) return true;
    return this.refuseAndSkip(`A message is larger than the limit of ${MAX_MESSAGE_MEGABYTES} MB.`);
  }

  private refuseAndSkip(cause: string): true {
    this.expected = undefined;
    this.isSkipping = true;
    this.refuse(new ResponseError(ErrorCodes.ParseError, cause));
    return true;
  }

  private accept(json: unknown, deliver: DataCallback): void {
    const message = v.is(ENVELOPE, json) ? json : undefined;
    const id = message?.id;
    try {
      if (Message.isRequest(message) || Message.isNotification(message)) return deliver(message);
      if (Message.isResponse(message)) return deliver(message);
    } catch {
      // The library throws at a cancellation that names no request.
    }
    const cause = "A message is no request, response or notification of JSON-RPC 2.0.";
    this.refuse(new ResponseError(ErrorCodes.InvalidRequest, cause), id);
  }
}
