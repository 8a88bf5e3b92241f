// On a narrow screen the result is below the form, where an action would change it unseen.

/** Matches the width at which page.css puts a panel's halves below each other. */
const NARROW = "(width < 48rem)";

const awaited = new WeakSet<Element>();

/** Scrolls to the result of the panel that `control` is in, now and once it has been computed. */
export function followResult(control: EventTarget | null): void {
  const answer = (control as Element | null)?.closest("section")?.querySelector(".answer");
  if (!answer || !matchMedia(NARROW).matches) return;
  awaited.add(answer);
  // If the action changed nothing, the next result is one of typing, which must not move the page.
  addEventListener("keydown", () => awaited.delete(answer), { once: true });
  answer.scrollIntoView({ block: "start" });
}

/** Scrolls to a new result if an action is waiting for it. */
export function showIfAwaited(answer: Element | null): void {
  if (answer && awaited.delete(answer)) answer.scrollIntoView({ block: "start" });
}
