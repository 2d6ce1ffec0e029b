import type { WaveformRecord } from '#campaign/records/collections';
import type { SensorRequest } from '#campaign/records/load-sensor';
import { LONGEST_TRIGGER_S, spanOf, type Sensor } from '#campaign/records/shelf';
import { groupBy } from '#core/lists';
import { ALL_TIME } from '#core/paper';
import type { Problem } from '#core/problem';
import { SpanIndex } from '#core/span-index';
import { spansBetween, spansWithin, totalSeconds, widened, type TimeSpan } from '#core/spans';
import { Network, type Station } from '#core/station';
import { sensorId } from '#core/trace';
import { digest } from '#store/stamps';
import { problems } from './method/messages';
import { noteOf, type Note } from './method/notes';

/** Records by time: a campaign's shelf, or files that are in none. */
export type Shelf = Readonly<{
  records: readonly WaveformRecord[];
  sensorsWithin(span: TimeSpan): Sensor[];
}>;

export const HOUR_US = 3600e6;
const SLOWEST_HZ = 10;
/** A record this near to an hour may bear on its events. */
const NEAR_S = 300;

/** The hours of UTC that any of the spans reaches into, in order. */
export function hoursOf(spans: readonly TimeSpan[]): TimeSpan[] {
  const hours = new Set<number>();
  for (const { fromUs, toUs } of spans)
    for (let hour = Math.floor(fromUs / HOUR_US); hour * HOUR_US < toUs; hour++) hours.add(hour);
  return [...hours]
    .sort((one, other) => one - other)
    .map((hour) => ({ fromUs: hour * HOUR_US, toUs: (hour + 1) * HOUR_US }));
}

/** The records of a shelf that can be searched, and what is to be said of the others. */
export class Archive {
  readonly spans: TimeSpan[];
  private readonly usable: Map<string, WaveformRecord>;
  private readonly stamps: SpanIndex<TimeSpan & { stamp: string }>;
  private readonly network: Network;

  constructor(
    readonly shelf: Shelf,
    stations: readonly Station[],
  ) {
    this.network = new Network(stations);
    const usable = shelf.records.filter(
      (one) => !one.isNoise && !one.isStale && isTimed(one) && !isSlow(one) && this.isListed(one),
    );
    this.usable = new Map(usable.map((one) => [one.id, one]));
    this.spans = usable.map(spanOf);
    const stamped = usable.map((one) => ({
      ...spanOf(one),
      stamp: digest({ ...one, eventId: null }),
    }));
    this.stamps = new SpanIndex(stamped, ({ fromUs, toUs }) => [fromUs, toUs]);
  }

  /** One for each sensor. */
  requestsWithin(span: TimeSpan): SensorRequest[] {
    return this.shelf.sensorsWithin(span).flatMap(({ request }) => {
      const sources = request.sources.filter(({ record }) => this.usable.has(record.id));
      return sources.length > 0 ? [{ ...request, sources }] : [];
    });
  }

  /** Changes whenever the samples in or near the hour would. */
  stampOf(hour: TimeSpan): string[] {
    const { fromUs, toUs } = widened(hour, NEAR_S);
    return this.stamps
      .overlapping(fromUs, toUs)
      .map(({ stamp }) => stamp)
      .sort();
  }

  /** The gaps between records, but for a recorder that only runs when triggered. Those within one show only in its samples. */
  gaps(): Note[] {
    const all = [...this.usable.values()]
      .filter(({ kind }) => kind === 'digital')
      .flatMap((record) => record.channels.map((channel) => ({ ...channel, ...spanOf(record) })));
    return [...groupBy(all, ({ id }) => id)].flatMap(([id, own]) => {
      const held = spansWithin(
        own.map((one) => widened(one, 0.75 / one.samplingRateHz)),
        ALL_TIME,
      );
      const whole = { fromUs: held[0].fromUs, toUs: held[held.length - 1].toUs };
      const isTriggered =
        2 * totalSeconds(held) < totalSeconds([whole]) &&
        held.every((one) => totalSeconds([one]) <= LONGEST_TRIGGER_S);
      return isTriggered ? [] : noteOf('gap', id, spansBetween(held, whole));
    });
  }

  remarks(): Problem[] {
    const { records } = this.shelf;
    const named = (
      isAt: (one: WaveformRecord) => boolean,
      nameOf = ({ station }: WaveformRecord) => station,
    ): string[] => [...new Set(records.filter(isAt).map(nameOf))];
    const slow = named(isSlow, ({ channels }) => sensorId(channels[0].id));
    const rated = [...this.usable.values()].flatMap(({ station, channels }) =>
      channels.map(({ samplingRateHz }) => ({
        station,
        hz: Number(samplingRateHz.toPrecision(3)),
      })),
    );
    const rates = [...groupBy(rated, ({ hz }) => hz)]
      .sort(([one], [other]) => one - other)
      .map(
        ([hz, own]) => [hz, [...new Set(own.map(({ station }) => station))]] as [number, string[]],
      );
    return [
      ...named((one) => !this.isListed(one)).map(problems.unknownStation),
      ...named((one) => !isTimed(one)).map(problems.untrustedClock),
      ...(slow.length > 0 ? [problems.tooSlow(slow, SLOWEST_HZ)] : []),
      ...(rates.length > 1 ? [problems.mixedRates(rates)] : []),
    ];
  }

  private isListed(record: WaveformRecord): boolean {
    const { fromUs, toUs } = spanOf(record);
    return this.network
      .epochs(record.station)
      .some((epoch) => (epoch.fromUs ?? -Infinity) <= toUs && (epoch.toUs ?? Infinity) > fromUs);
  }
}

function isTimed({ isClockUntrusted, isUntimed }: WaveformRecord): boolean {
  return !isClockUntrusted && !isUntimed;
}

function isSlow({ channels }: WaveformRecord): boolean {
  return channels.every(({ samplingRateHz }) => samplingRateHz < SLOWEST_HZ);
}
