import { getContext, setContext } from 'svelte';
import { callsAnswered } from '../api/client';

const DOUBLE_KEY_MS = 400;

/** As a click gives it: `detail` counts the clicks of a series, and is 0 for a key. */
type Press = Pick<UIEvent, 'detail' | 'timeStamp'>;

// Shared by all controls, since the second half of a double press lands on whatever the first
// put there, such as the next row's Remove. Null if the last press began no work.
let last: Press | null = null;

function isSecondHalf({ detail, timeStamp }: Press): boolean {
  if (!last) return false;
  return detail === 0
    ? last.detail === 0 && timeStamp - last.timeStamp < DOUBLE_KEY_MS
    : detail > 1;
}

/** Lets work that asks the campaign run once for a double press. What is done at once may repeat. */
export class PressGuard {
  private isWaiting = false;

  click(press: Press, run: () => unknown): void {
    if (!isSecondHalf(press)) this.enter(press, run);
  }

  /** For Enter in a field, which may follow other work as fast as one can type. */
  enter({ detail, timeStamp }: Press, run: () => unknown): void {
    if (this.isWaiting) return;
    last = null;
    const work = run();
    if (!(work instanceof Promise)) return;
    last = { detail, timeStamp };
    this.isWaiting = true;
    // A job is not waited for, so that another can be queued. A failure still goes unhandled.
    const ended = new Promise((end) => void work.finally(() => end(null)));
    void Promise.race([ended, callsAnswered()]).then(() => (this.isWaiting = false));
  }
}

const DIALOG_GUARD = Symbol();

/** Enter and the primary button of a dialog are one control. */
export function shareGuard(): PressGuard {
  return setContext(DIALOG_GUARD, new PressGuard());
}

export function dialogGuard(): PressGuard | undefined {
  return getContext(DIALOG_GUARD);
}

/** Puts the focus in a field near the control that shows refused text, if there is one. */
export function focusRefusedField(control: Element): boolean {
  const fields = control.closest('dialog, main')?.querySelectorAll<HTMLElement>('[data-refused]');
  const field = [...(fields ?? [])].find((one) => one.checkVisibility());
  field?.focus();
  return field !== undefined;
}
