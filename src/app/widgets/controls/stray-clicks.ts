const CONTROL = 'button, a, summary, label, input, select, [role="menuitem"], [role="option"]';

/** Touch screens do not all count clicks, so two taps this near in time and place are a double one. */
const DOUBLE_TAP = { milliseconds: 500, pixels: 24 };

interface Press {
  readonly event: MouseEvent;
  readonly control: Element | null;
  readonly label: string;
}

/**
 * The first click of a double click may remove its row or close its dialog. The second then counts
 * only if it meets the same control, with the same words on it.
 */
export function ignoreStrayClicks(): void {
  let first: Press | undefined;
  let isTouch = false;
  const screen = (event: MouseEvent): void => {
    const press = pressOf(event);
    const isRepeat =
      event.detail > 1 || (isTouch && first !== undefined && isNear(first.event, event));
    if (!isRepeat) first = press;
    else if (first && (first.control !== press.control || first.label !== press.label)) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  const notePointer = (event: PointerEvent): void => {
    isTouch = event.pointerType === "touch";
    // A dialog that the first click opened would close now, before the clicks have been counted.
    const isOnBackdrop =
      event.target instanceof Element && event.target.matches(".dialog-backdrop");
    if (isOnBackdrop && first && isNear(first.event, event)) event.stopPropagation();
  };
  addEventListener("pointerdown", notePointer, true);
  for (const type of ["mousedown", "click", "dblclick"] as const)
    addEventListener(type, (event) => event.detail > 0 && screen(event), true);
}

function pressOf(event: MouseEvent): Press {
  const target = event.target instanceof Element ? event.target.closest(CONTROL) : null;
  // A click on a label is passed on to its field.
  const control = target instanceof HTMLLabelElement ? target.control : target;
  return {
    event,
    control,
    label: control?.getAttribute("aria-label") ?? control?.textContent ?? "",
  };
}

function isNear(a: MouseEvent, b: MouseEvent): boolean {
  const distance = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  return b.timeStamp - a.timeStamp < DOUBLE_TAP.milliseconds && distance < DOUBLE_TAP.pixels;
}
