/** The keys of the late features. A browser would take most for its own search, help or tools. */
const PLAIN_SHORTCUTS = ["f1", "f2", "f3", "f8", "f12"];
const COMMAND_SHORTCUTS = ["f", "h", "d", ".", " "];

function isLateShortcut({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const shortcuts = ctrlKey || metaKey ? COMMAND_SHORTCUTS : PLAIN_SHORTCUTS;
  return !altKey && shortcuts.includes(key.toLowerCase());
}

function isInEditor(target: unknown): target is Element {
  return target instanceof Element && target.closest(".monaco-editor") !== null;
}

/** The user's last hover or shortcut for a feature that has not loaded yet. */
export class EarlyInput {
  private readonly listening = new AbortController();
  private move: MouseEvent | undefined;
  private shortcut: KeyboardEvent | undefined;

  constructor() {
    const options = { signal: this.listening.signal, capture: true };
    addEventListener("mousemove", (event) => (this.move = event), options);
    addEventListener("mousedown", () => this.forget(), options);
    addEventListener("keydown", (event) => this.noteKey(event), options);
  }

  /** Gives the input to the editor again, and stops listening. */
  repeat(): void {
    const { move, shortcut } = this;
    this.stop();
    // Monaco redraws its lines, so the event's own target may be gone.
    const pointedAt = move && document.elementFromPoint(move.clientX, move.clientY);
    if (isInEditor(pointedAt)) pointedAt.dispatchEvent(new MouseEvent("mousemove", move));
    if (shortcut && shortcut.target === document.activeElement)
      shortcut.target?.dispatchEvent(new KeyboardEvent("keydown", shortcut));
  }

  stop(): void {
    this.listening.abort();
    this.forget();
  }

  private noteKey(event: KeyboardEvent): void {
    this.forget();
    if (!isInEditor(event.target) || !isLateShortcut(event)) return;
    event.preventDefault();
    this.shortcut = event;
  }

  private forget(): void {
    this.move = this.shortcut = undefined;
  }
}
