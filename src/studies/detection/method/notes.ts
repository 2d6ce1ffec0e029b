import { checkWindow, type RecordTrace } from '#campaign/records/method/window-check';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { spansWithin, totalSeconds, widened, type TimeSpan } from '#core/spans';
import { extent, sum } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { sensorId } from '#core/trace';
import { problems } from './messages';

const KINDS = ['dead', 'padding', 'gap'] as const;
/** The channels of one file seldom start and end together. */
const RAGGED_END_S = 10;

/** So much of a channel was of no use. Notes of many hours add up. */
export type Note = Readonly<{
  kind: (typeof KINDS)[number];
  channel: string;
  seconds: number;
  firstUs: TimeUs;
}>;

export function noteOf(kind: Note['kind'], channel: string, spans: readonly TimeSpan[]): Note[] {
  return spans.length > 0
    ? [{ kind, channel, seconds: totalSeconds(spans), firstUs: spans[0].fromUs }]
    : [];
}

/** The faults of a channel's traces where a record and the searched span overlap. */
export function channelNotes(
  traces: readonly RecordTrace[],
  record: TimeSpan,
  span: TimeSpan,
): Note[] {
  const [window] = spansWithin([widened(record, -RAGGED_END_S)], span);
  if (!window || traces.length === 0) return [];
  const faults = checkWindow(traces, { window, kinds: KINDS });
  const kinds = faults.dead ? KINDS.slice(0, 1) : KINDS;
  return kinds.flatMap((kind) => noteOf(kind, traces[0].id, faults[kind]?.spans ?? []));
}

/** One message for all the channels that fail alike, as a whole network may. */
export function describeNotes(notes: readonly Note[]): Problem[] {
  const totals = [...groupBy(notes, ({ kind, channel }) => `${kind} ${channel}`).values()].map(
    (own) => ({
      ...own[0],
      seconds: sum(own.map(({ seconds }) => seconds)),
      firstUs: extent(own.map(({ firstUs }) => firstUs))[0],
    }),
  );
  const alike = groupBy(totals, ({ kind, firstUs, seconds }) =>
    [KINDS.indexOf(kind), Math.round(firstUs / 60e6), seconds.toPrecision(2)].join(' '),
  );
  return [...alike.keys()].sort().map((key) => {
    const own = alike.get(key)!;
    const names = [...groupBy(own, ({ channel }) => sensorId(channel))].flatMap(([sensor, its]) =>
      its.length >= 3 ? `${sensor}?` : its.map(({ channel }) => channel),
    );
    const [{ kind, seconds, firstUs }] = own;
    return problems[kind](names.join(', '), seconds, firstUs);
  });
}
