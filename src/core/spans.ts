import { addSeconds, secondsBetween, type TimeUs } from './time';

export type TimeSpan = Readonly<{ fromUs: TimeUs; toUs: TimeUs }>;

export function holds({ fromUs, toUs }: TimeSpan, timeUs: TimeUs): boolean {
  return timeUs >= fromUs && timeUs <= toUs;
}

/** The parts of `spans` that lie within `bounds`, in order, with those that touch joined. */
export function spansWithin(spans: readonly TimeSpan[], bounds: TimeSpan): TimeSpan[] {
  const joined: TimeSpan[] = [];
  for (const span of [...spans].sort((one, other) => one.fromUs - other.fromUs)) {
    const [fromUs, toUs] = [Math.max(span.fromUs, bounds.fromUs), Math.min(span.toUs, bounds.toUs)];
    if (toUs <= fromUs) continue;
    const last = joined.at(-1);
    if (last && fromUs <= last.toUs)
      joined[joined.length - 1] = { ...last, toUs: Math.max(last.toUs, toUs) };
    else joined.push({ fromUs, toUs });
  }
  return joined;
}

/** What is left of `spans` once `cut` is taken out. */
export function spansOutside(spans: readonly TimeSpan[], cut: TimeSpan): TimeSpan[] {
  return [
    ...spansWithin(spans, { fromUs: -Infinity, toUs: cut.fromUs }),
    ...spansWithin(spans, { fromUs: cut.toUs, toUs: Infinity }),
  ];
}

/** The parts of `bounds` that none of `spans` covers. */
export function spansBetween(spans: readonly TimeSpan[], bounds: TimeSpan): TimeSpan[] {
  const covered = spansWithin(spans, bounds);
  const starts = [bounds.fromUs, ...covered.map(({ toUs }) => toUs)];
  return starts
    .map((fromUs, at) => ({ fromUs, toUs: covered.at(at)?.fromUs ?? bounds.toUs }))
    .filter(({ fromUs, toUs }) => toUs > fromUs);
}

export function totalSeconds(spans: readonly TimeSpan[]): number {
  return spans.reduce((total, { fromUs, toUs }) => total + secondsBetween(fromUs, toUs), 0);
}

export function widened({ fromUs, toUs }: TimeSpan, byS: number): TimeSpan {
  return { fromUs: addSeconds(fromUs, -byS), toUs: addSeconds(toUs, byS) };
}
