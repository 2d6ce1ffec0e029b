let waitCount = 0;
let changeCount = 0;

/**
 * Marks the page `data-busy` until the function given is called, and what followed has been drawn.
 * A job is not waited for: it has its own bar, and the page stays usable.
 */
export function beginWait(): () => void {
  const page = globalThis.document?.documentElement;
  if (!page) return () => {};
  let hasEnded = false;
  waitCount++;
  changeCount++;
  page.toggleAttribute('data-busy', true);
  return () => {
    if (hasEnded) return;
    hasEnded = true;
    if (--waitCount > 0) return;
    const seen = changeCount;
    // An answer may lead to the next question, at once or when the layout is known.
    requestAnimationFrame(() =>
      setTimeout(() => seen === changeCount && page.removeAttribute('data-busy')),
    );
  };
}

export function waitFor<Value>(work: Promise<Value>): Promise<Value> {
  return work.finally(beginWait());
}

/** Until all but `ownCount` waits have ended, and what followed has been drawn. */
export async function othersDone(ownCount: number, signal: AbortSignal): Promise<void> {
  for (let seen = NaN; seen !== changeCount || waitCount > ownCount;) {
    signal.throwIfAborted();
    seen = waitCount > ownCount ? NaN : changeCount;
    // The second frame follows the sizes that the first gave to canvases.
    for (let frame = 0; frame < 2; frame++)
      await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  }
}

/** A timer that the page waits for. Gives the function that cancels it. */
export function afterPause(pauseMs: number, run: () => void): () => void {
  const endWait = beginWait();
  const timer = setTimeout(() => (endWait(), run()), pauseMs);
  return () => (clearTimeout(timer), endWait());
}
