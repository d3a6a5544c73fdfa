import { useZoom } from "../../stores/view/zoom.ts";

declare global {
  interface Navigator {
    /** Only Chromium has it. */
    readonly keyboard?: { lock(keys: readonly string[]): Promise<void>; unlock(): void };
  }
}

/** Whatever Escape closes before it ends the presentation. */
const POPUPS = [
  ".suggest-widget.visible",
  ".parameter-hints-widget.visible",
  ".find-widget.visible",
  ".rename-box",
  ".action-widget",
  ".quick-input-widget",
  // Monaco's closed Find is a dialog that has only slid out of view.
  '[role="dialog"]:not(.monaco-editor *)',
  '[role="menu"]',
].join();

/** In milliseconds. A browser may take this long to leave full screen after the key. */
const LEAVING = 1500;
/** The type grows until the page has only this many pixels of its usual size. */
const LEAST_ROOM = { width: 980, height: 620 };
const MOST_ZOOM = 1.6;

function hasPopup(): boolean {
  return [...document.querySelectorAll(POPUPS)].some(
    (popup) => popup.getClientRects().length > 0 && getComputedStyle(popup).visibility !== "hidden",
  );
}

function setZoom(zoom: number): void {
  document.documentElement.style.fontSize = zoom === 1 ? "" : `${100 * zoom}%`;
  useZoom.setState(zoom, true);
}

/** Fills the screen in large type, until the function that it gives is called. */
export function present(onEnd: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const fitType = (): void => {
    const room = Math.min(innerWidth / LEAST_ROOM.width, innerHeight / LEAST_ROOM.height);
    setZoom(Math.max(1, Math.min(MOST_ZOOM, Math.floor(room * 20) / 20)));
  };
  fitType();
  addEventListener("resize", fitType, { signal });

  // If the browser refuses full screen, the page fills the window instead.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  // In full screen a browser keeps Escape to itself, unless it is asked for the key.
  navigator.keyboard?.lock(["Escape"]).catch(() => {});

  let closedPopupAt = -Infinity;
  const noteEscape = ({ key, timeStamp }: KeyboardEvent): void => {
    if (key === "Escape" && hasPopup()) closedPopupAt = timeStamp;
  };
  addEventListener("keydown", noteEscape, { signal, capture: true });
  const endOnEscape = ({ key, timeStamp, defaultPrevented, repeat }: KeyboardEvent): void => {
    if (key === "Escape" && !defaultPrevented && !repeat && timeStamp !== closedPopupAt) onEnd();
  };
  addEventListener("keydown", endOnEscape, { signal });
  // Where the key cannot be had, one that was meant for a popup costs full screen, but no more.
  const endWithFullScreen = ({ timeStamp }: Event): void => {
    if (!document.fullscreenElement && !hasPopup() && timeStamp - closedPopupAt > LEAVING) onEnd();
  };
  document.addEventListener("fullscreenchange", endWithFullScreen, { signal });

  return () => {
    listening.abort();
    setZoom(1);
    navigator.keyboard?.unlock();
    if (document.fullscreenElement) void document.exitFullscreen();
  };
}
