/**
 * Scrolls `frame` just enough to show `element`. `scrollIntoView` would also make the element the
 * place from which the page's first Tab starts.
 */
export function scrollIntoFrame(element: Element | null, frameSelector: string): void {
  const frame = element?.closest(frameSelector);
  if (!element || !frame) return;
  const view = frame.getBoundingClientRect();
  const box = element.getBoundingClientRect();
  const covered = Number.parseFloat(getComputedStyle(frame).scrollPaddingTop) || 0;
  frame.scrollTop += shift(box.top - view.top - covered, box.bottom - view.bottom);
  frame.scrollLeft += shift(box.left - view.left, box.right - view.right);
}

/** What is too large to fit shows its start. */
function shift(pastStart: number, pastEnd: number): number {
  return Math.min(pastStart, Math.max(0, Math.ceil(pastEnd)));
}
