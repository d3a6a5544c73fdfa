import { setImmediate } from "node:timers/promises";
import {
  DiagnosticSeverity,
  type Diagnostic,
  type PublishDiagnosticsParams,
} from "vscode-languageserver";
import { errorMessage } from "../text/error-message.ts";
import type { Document } from "./document.ts";
import { problemsOf } from "./problems.ts";
import type { Sources } from "./sources.ts";
import type { Workspace } from "./workspace.ts";

/** Milliseconds of quiet before a check, so that a burst of keys gets one. */
const PAUSE = 60;
/** Milliseconds between looks at the imported files. Many clients watch no files for a server. */
const DISK_INTERVAL = 1000;

export interface ProblemListener {
  publish(problems: PublishDiagnosticsParams): void;
  /** Names in a text may have come to mean something else, without an edit of it. */
  importsChanged(): void;
}

/** Keeps the problems of the open documents up to date with them, and with what they import. */
export class ProblemPublisher {
  /** What each URI was last checked with. */
  private readonly checked = new Map<string, Sources>();
  private timer: NodeJS.Timeout | undefined;
  /** A round of checks ends as soon as this has moved on. */
  private round = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly listener: ProblemListener,
  ) {}

  /** Something may have changed. */
  schedule(delay = PAUSE): void {
    this.stop();
    const { round } = this;
    this.timer = setTimeout(() => void this.checkChanged(round), delay);
  }

  stop(): void {
    this.round++;
    clearTimeout(this.timer);
  }

  clear(uri: string): void {
    this.checked.delete(uri);
    this.listener.publish({ uri, diagnostics: [] });
  }

  private async checkChanged(round: number): Promise<void> {
    for (const document of this.workspace.open.all()) {
      const { uri, version } = document;
      const diagnostics = await this.newProblemsOf(document);
      if (diagnostics) this.listener.publish({ uri, version, diagnostics });
      // A keystroke that has come in the meantime goes first.
      await setImmediate();
      if (round !== this.round) return;
    }
    if (this.checked.size > 0) this.schedule(DISK_INTERVAL);
  }

  /** Nothing if they are as they were, or are out of date already. */
  private async newProblemsOf(document: Document): Promise<Diagnostic[] | undefined> {
    const { uri } = document;
    try {
      const [sources, before] = [this.workspace.importsOf(document), this.checked.get(uri)];
      const isSameText = before?.document === document;
      if (isSameText && sources.hasSameOthersAs(before)) return undefined;
      this.checked.set(uri, sources);
      if (isSameText) this.listener.importsChanged();
      const problems = await problemsOf(sources);
      return this.workspace.open.atUri(uri) === document ? problems : undefined;
    } catch (error) {
      const message = `Psamathe ran into a bug of its own: ${errorMessage(error)}`;
      const range = document.rangeOf({ from: 0, to: 0 });
      return [{ range, severity: DiagnosticSeverity.Error, code: "compiler-bug", message }];
    }
  }
}
