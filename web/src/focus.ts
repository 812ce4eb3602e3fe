// Gives the keyboard's focus a new place when the element that has it is removed or hidden.

const STOPS = "button, select, textarea, input, summary, a[href], [tabindex='0']";
/** These float over the page, so the way on from them is the way back. */
const FLOATING = "#notice, .task";

function isInView(element: Element): boolean {
  return element.getClientRects().length > 0;
}

function ancestors(element: Element): Element[] {
  return element.parentElement ? [element.parentElement, ...ancestors(element.parentElement)] : [];
}

export function keepFocus(): void {
  // A removed element no longer knows where it stood.
  let held: { element: Element; around: Element[]; before: Element | undefined } | undefined;
  addEventListener("focusin", ({ target }) => {
    if (target instanceof Element && target !== held?.element) {
      const before = target.closest(FLOATING) ? (held?.before ?? held?.element) : undefined;
      held = { element: target, around: ancestors(target), before };
    }
  });
  // A click on bare ground gives the focus up on purpose.
  addEventListener("pointerdown", () => {
    held = undefined;
  });
  const restore = (): void => {
    if (
      !held ||
      isInView(held.element) ||
      ![held.element, document.body].includes(document.activeElement ?? document.body)
    ) {
      return;
    }
    const near = held.around.flatMap((ancestor) => [...ancestor.querySelectorAll(STOPS)].find(isInView) ?? []);
    const next = [held.before ?? [], near].flat().find(isInView);
    if (next instanceof HTMLElement || next instanceof SVGElement) {
      next.focus({ preventScroll: true });
    }
  };
  const changes = { subtree: true, childList: true, attributeFilter: ["hidden", "class"] };
  new MutationObserver(restore).observe(document.body, changes);
}
