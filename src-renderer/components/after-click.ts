/** A list that opens on a press swallows its release, so no wait is longer than this. */
const LONGEST_PRESS_MS = 800;

let pressed = false;
addEventListener("pointerdown", () => (pressed = true), true);
for (const ending of ["pointerup", "pointercancel", "keydown"]) addEventListener(ending, () => (pressed = false), true);

/**
 * Holds a change of layout back until the click under way has landed. A field is left when the button goes down, and
 * a message that appeared then would move the control from under the pointer before the button came up.
 */
export function afterClick(action: () => void): void {
  if (!pressed) {
    action();
    return;
  }
  const waiting = new AbortController();
  const finish = () => {
    if (!waiting.signal.aborted) setTimeout(action);
    waiting.abort();
  };
  addEventListener("pointerup", finish, { capture: true, signal: waiting.signal });
  setTimeout(finish, LONGEST_PRESS_MS);
}
