import type { Ink } from '../method/lines/ink';

let kept: { key: string; ink: Ink } | undefined;

/** So that each piece or correction of a tracing need not read the whole sheet again. It goes with its thread. */
export function keptInk(key: string, read: () => Ink): Ink {
  if (kept?.key !== key) {
    kept = undefined;
    kept = { key, ink: read() };
  }
  return kept.ink;
}
