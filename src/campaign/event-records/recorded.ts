import { bestMagnitude } from '#core/event';
import { SpanIndex } from '#core/span-index';
import { Network } from '#core/station';
import { addSeconds, secondsBetween } from '#core/time';
import type { Campaign } from '#store/campaign';
import { events, readings, stations, type OriginRecord } from '../collections';
import { readingsOf } from '../events';
import type { WaveformRecord } from '../records/collections';
import { RecordShelf, spanOf, spansEvent } from '../records/shelf';
import { keptOrigins } from '../status';
import type { StoredRecord } from './load-record';
import { staleRecord } from './messages';
import type { Arrivals } from './method/arrivals';
import { problems } from './method/messages';
import { planRecords, type Rejection, type Span } from './method/plan';

/** A located event that has records. */
export type RecordedEvent = Readonly<{
  id: string;
  origin: OriginRecord;
  magnitude: number | null;
  records: WaveformRecord[];
}>;

export type PlannedEvent = Readonly<{ items: StoredRecord[]; rejections: Rejection[] }>;

/** Wider than any method reads; each then cuts its own span. */
const CONTINUOUS_WINDOW = { beforeS: 660, afterS: 1800 };
/** How long after an event another is looked for in its coda, and before a record for its event. */
const NEAR_S = 900;

export function recordedEventsOf(campaign: Campaign): RecordedEvents {
  return campaign.derived(findRecorded);
}

function findRecorded(campaign: Campaign): RecordedEvents {
  return new RecordedEvents(campaign);
}

/** The events of a campaign that can be measured. It holds until the next change. */
class RecordedEvents {
  readonly events: RecordedEvent[];
  private readonly byId: Map<string, RecordedEvent>;
  private readonly shelf: RecordShelf;
  private readonly network: Network;
  private readonly located: SpanIndex<OriginRecord>;

  constructor(private readonly campaign: Campaign) {
    this.shelf = new RecordShelf(campaign);
    this.network = new Network(campaign.all(stations));
    const usable = this.shelf.records.filter(({ isNoise }) => !isNoise);
    const origins = usable.length > 0 ? keptOrigins(campaign) : [];
    this.located = new SpanIndex(origins, ({ timeUs }) => [timeUs, timeUs]);
    const byEvent = new Map<string, WaveformRecord[]>();
    for (const record of usable) {
      const [tie, { fromUs, toUs }] = [record.eventId, spanOf(record)];
      const spanned = this.located
        .overlapping(addSeconds(fromUs, -NEAR_S), toUs)
        .filter(({ timeUs }) => spansEvent(record, timeUs));
      for (const id of tie === undefined ? spanned.map(({ eventId }) => eventId) : [tie])
        byEvent.set(id, [...(byEvent.get(id) ?? []), record]);
    }
    this.events = this.located.overlapping(-Infinity, Infinity).flatMap((origin) => {
      const [id, records] = [origin.eventId, byEvent.get(origin.eventId)];
      if (!records) return [];
      return [
        {
          id,
          origin,
          records,
          magnitude: bestMagnitude(campaign.find(events, id)?.magnitudes, origin),
        },
      ];
    });
    this.byId = new Map(this.events.map((event) => [event.id, event]));
  }

  find(id: string): RecordedEvent | undefined {
    return this.byId.get(id);
  }

  /** Each sensor of an event, with the span that a method reads. */
  plan(
    { id, origin, records }: RecordedEvent,
    spanFor: (arrivals: Arrivals) => Span,
  ): PlannedEvent {
    const { campaign, network } = this;
    const sensors = this.shelf.sensorsOf(id, CONTINUOUS_WINDOW, records);
    const headers = sensors.flatMap(({ request: { sources, fromUs, toUs } }) =>
      sources
        .flatMap(({ record }) => record.channels)
        .map((channel) => ({
          ...channel,
          startUs: fromUs,
          sampleCount: Math.round(secondsBetween(fromUs, toUs) * channel.samplingRateHz) + 1,
        })),
    );
    // Without their origins the later events are not planned, and only lend their picks.
    const later = this.located
      .overlapping(origin.timeUs, addSeconds(origin.timeUs, NEAR_S))
      .filter(({ eventId }) => eventId !== id)
      .map(({ eventId }) => ({
        id: eventId,
        readings: campaign.shared(readings, eventId)?.readings ?? [],
      }));
    const { plans, rejections } = planRecords(
      [{ id, origin, readings: readingsOf(campaign, id) }, ...later],
      headers,
      network,
    );

    const items: StoredRecord[] = [];
    for (const { sensor, station, request } of sensors) {
      const plan = plans.find((each) => each.sensor === sensor);
      if (items.some((item) => item.plan === plan) || rejections.some((each) => each.id === sensor))
        continue;
      const isStaleRecord = request.sources.some(({ record }) => record.isStale);
      const problem = isStaleRecord ? staleRecord : problems.windowOutsideRecord;
      if (plan && !isStaleRecord)
        items.push({ plan, request: { ...request, ...spanFor(plan.arrivals) } });
      else rejections.push({ event: id, station, id: sensor, problem });
    }
    return { items, rejections };
  }
}
