import { PLAIN_LAYOUT, SKIPPED } from '../layout';

/** Bytes do not tell names, so those in use are kept if there are as many. */
export function channelNames(isSignal: readonly boolean[], inUse: readonly string[]): string[] {
  const count = isSignal.filter(Boolean).length;
  const known = [inUse.filter((name) => name !== SKIPPED), PLAIN_LAYOUT.channels, ['SHZ']];
  const names = known.find(({ length }) => length === count);
  let next = 0;
  return isSignal.map((is) =>
    is ? (names?.[next++] ?? `CH${(++next).toString(36).toUpperCase()}`) : SKIPPED,
  );
}
