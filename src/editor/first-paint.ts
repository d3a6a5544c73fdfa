let announce = (): void => {};

/** Settles once an editor has drawn its text, or nothing should wait for that any longer. */
export const firstPaint = new Promise<void>((resolve) => (announce = resolve));

export function noteTextShown(): void {
  requestAnimationFrame(() => setTimeout(announce));
}

export function stopWaitingForPaint(): void {
  announce();
}
