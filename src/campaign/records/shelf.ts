import { groupBy } from '#core/lists';
import { SpanIndex } from '#core/span-index';
import { extent } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { sensorId } from '#core/trace';
import type { Campaign, KeptUp } from '#store/campaign';
import { originalPath, originals } from '#store/originals';
import { events, preferredOrigins } from '../collections';
import {
  records,
  responses,
  responsesId,
  waveformFiles,
  type RecordKind,
  type ResponseEpoch,
  type WaveformRecord,
} from './collections';
import type { RecordSource, SensorRequest, Span } from './load-sensor';

/** One sensor's records of an event or a span of time. */
export type Sensor = Readonly<{
  /** NET.STA.LOC and the channel without its direction. */
  sensor: string;
  station: string;
  kind: RecordKind;
  isClockUntrusted: boolean;
  /** For `loadSensor`. */
  request: SensorRequest;
}>;

/** How much of a continuous record belongs to an event, around its origin time. */
export type EventWindow = Readonly<{ beforeS: number; afterS: number }>;
const EVENT_WINDOW: EventWindow = { beforeS: 30, afterS: 180 };
const WINDOW_STEP_US = 10e6;
/** A record that starts later than this after an origin is of something else. */
export const LATEST_START_S = 60;
/** A record up to this long is taken whole. */
export const LONGEST_TRIGGER_S = 600;

/** A record's first and last sample in UTC. */
export function spanOf({ fromUs, toUs, clockCorrectionS = 0 }: WaveformRecord): Span {
  return { fromUs: addSeconds(fromUs, clockCorrectionS), toUs: addSeconds(toUs, clockCorrectionS) };
}

/** The origin time, or else that of the first reading. */
export function eventTimeUs(campaign: Campaign, eventId: string): TimeUs | null {
  const origin = campaign.find(preferredOrigins, eventId);
  return origin?.timeUs ?? campaign.find(events, eventId)?.firstReadingUs ?? null;
}

export function spansEvent(record: WaveformRecord, timeUs: TimeUs): boolean {
  const { fromUs, toUs } = spanOf(record);
  return fromUs <= addSeconds(timeUs, LATEST_START_S) && toUs > timeUs;
}

export function sourceOf(campaign: Campaign, record: WaveformRecord): RecordSource {
  const ids = record.channels.map(({ storedId }) => storedId);
  const ranges = campaign.shared(waveformFiles, record.originalId)?.ranges;
  return {
    record,
    path: originalPath(campaign, record.originalId),
    name: campaign.shared(originals, record.originalId)?.name ?? record.id,
    ranges: ranges?.filter(({ id }) => ids.includes(id)) ?? null,
  };
}

type Index = Readonly<{
  all: readonly WaveformRecord[];
  byId: ReadonlyMap<string, WaveformRecord>;
  /** These two give places in `all`. */
  byTime: SpanIndex<number>;
  byTie: ReadonlyMap<string | undefined, number[]>;
}>;

const INDEX: KeptUp<Index> = {
  restsOn: [records],
  build(campaign) {
    const all = campaign.all(records);
    const spans = all.map(spanOf);
    return {
      all,
      byId: new Map(all.map((record) => [record.id, record])),
      byTime: new SpanIndex([...spans.keys()], (at) => [spans[at].fromUs, spans[at].toUs]),
      byTie: groupBy(all.keys(), (at) => all[at].eventId),
    };
  },
};

/** A campaign's records, found by event or time. Make a new one after a change. Shelves share them. */
export class RecordShelf {
  readonly records: readonly WaveformRecord[];
  private readonly byId: Index['byId'];
  private readonly byTime: Index['byTime'];
  private readonly byTie: Index['byTie'];

  constructor(private readonly campaign: Campaign) {
    ({
      all: this.records,
      byId: this.byId,
      byTime: this.byTime,
      byTie: this.byTie,
    } = campaign.keptUp(INDEX));
  }

  find(id: string): WaveformRecord | undefined {
    return this.byId.get(id);
  }

  recordsOf(eventId: string): WaveformRecord[] {
    const timeUs = eventTimeUs(this.campaign, eventId);
    const near =
      timeUs === null ? [] : this.byTime.overlapping(timeUs, addSeconds(timeUs, LATEST_START_S));
    const spanning = near.filter(
      (at) => this.records[at].eventId === undefined && spansEvent(this.records[at], timeUs!),
    );
    return this.inOrder([...spanning, ...(this.byTie.get(eventId) ?? [])]).filter(
      ({ isNoise }) => !isNoise,
    );
  }

  /** Triggered records whole, and continuous ones cut to the window. */
  sensorsOf(
    eventId: string,
    { beforeS, afterS }: EventWindow = EVENT_WINDOW,
    own: WaveformRecord[] = this.recordsOf(eventId),
  ): Sensor[] {
    const timeUs = eventTimeUs(this.campaign, eventId);
    return bySensor(own).map((group) => {
      const whole = spanOfAll(group);
      if (timeUs === null || secondsBetween(whole.fromUs, whole.toUs) <= LONGEST_TRIGGER_S)
        return sensorOf(this.campaign, group, whole);
      // In whole steps, so that the window stays put while picks move the origin a little.
      const window = {
        fromUs: Math.floor(addSeconds(timeUs, -beforeS) / WINDOW_STEP_US) * WINDOW_STEP_US,
        toUs: Math.ceil(addSeconds(timeUs, afterS) / WINDOW_STEP_US) * WINDOW_STEP_US,
      };
      // The window may run on into the file before or after.
      const running = this.within(window).filter((record) => keyOf(record) === keyOf(group[0]));
      return running.length > 0
        ? sensorOf(this.campaign, running, window)
        : sensorOf(this.campaign, group, whole);
    });
  }

  sensorsWithin(span: Span): Sensor[] {
    return bySensor(this.within(span)).map((group) => sensorOf(this.campaign, group, span));
  }

  /** In the order in which they were stored. */
  within({ fromUs, toUs }: Span): WaveformRecord[] {
    return this.inOrder(this.byTime.overlapping(fromUs, toUs));
  }

  private inOrder(places: number[]): WaveformRecord[] {
    return places.sort((one, other) => one - other).map((at) => this.records[at]);
  }
}

/** Some records of one sensor, over all their time unless a span is given. */
export function sensorOf(
  campaign: Campaign,
  group: readonly WaveformRecord[],
  span = spanOfAll(group),
): Sensor {
  const [{ station, kind, channels }] = group;

  return {
    sensor: sensorId(channels[0].id),
    station,
    kind,
    isClockUntrusted: group.some(({ isClockUntrusted }) => isClockUntrusted),
    request: {
      fromUs: span.fromUs,
      toUs: span.toUs,
      sources: group.map((record) => sourceOf(campaign, record)),
      responses: epochsAt(campaign, station),
    },
  };
}

export function epochsAt(campaign: Campaign, station: string): readonly ResponseEpoch[] {
  return campaign.shared(responses, responsesId(station))?.epochs ?? [];
}

function keyOf({ kind, channels }: WaveformRecord): string {
  return `${kind} ${sensorId(channels[0].id)}`;
}

function bySensor(list: readonly WaveformRecord[]): WaveformRecord[][] {
  return [...groupBy(list, keyOf).values()];
}

export function spanOfAll(list: readonly WaveformRecord[]): Span {
  const [fromUs, toUs] = extent(list.map(spanOf).flatMap((span) => [span.fromUs, span.toUs]));
  return { fromUs, toUs };
}
