import { z } from 'zod';
import { azimuthDeg, distanceKm, offsetBetween } from '#core/geodesy';
import { patchBetween, patched } from '#core/list-patch';
import { partitionPoint } from '#core/lists';
import { Network } from '#core/station';
import { addSeconds, type TimeUs } from '#core/time';
import { sensorId } from '#core/trace';
import type { Campaign, KeptUp } from '#store/campaign';
import { originals } from '#store/originals';
import { digest } from '#store/stamps';
import { originSets, preferredOrigins, stations } from '../collections';
import { defineCommand } from '../command';
import { currentModel, currentSetup } from '../events';
import { listEvents, type EventRow } from '../location/event-list';
import { Locator } from '../location/method/locator';
import type { Wave } from '../travel-time/method/medium';
import { records, type WaveformRecord } from './collections';
import { requestStamp } from './request-stamps';
import { LATEST_START_S, RecordShelf, sensorOf, spanOf, type Sensor } from './shelf';

type Predict = (station: string, wave: Wave) => TimeUs | null;

/** Arrival times in the model that the event was located in, or else in the one in use. */
export function predictor(campaign: Campaign, eventId: string): Predict | null {
  const origin = campaign.find(preferredOrigins, eventId);
  if (!origin) return null;
  const method = campaign.find(originSets, origin.setId)?.method;
  const model = method?.model ?? currentModel(campaign);
  if (!model) return null;
  const { settings } = method ?? currentSetup(campaign);
  const locator = new Locator({ stations: campaign.all(stations), model, settings });
  return (station, wave) => locator.predictUs(origin, station, wave);
}

/** Gives a function that lists a record's events: the one it is tied to, or all that it spans. */
export function eventsOfRecords(rows: readonly EventRow[]): (record: WaveformRecord) => string[] {
  const firstFrom = (fromUs: TimeUs): number =>
    partitionPoint(rows, ({ timeUs }) => (timeUs ?? Infinity) < fromUs);
  return (record) => {
    if (record.isNoise) return [];
    if (record.eventId !== undefined) return [record.eventId];
    const { fromUs, toUs } = spanOf(record);
    const spanned = rows.slice(firstFrom(addSeconds(fromUs, -LATEST_START_S)), firstFrom(toUs));
    return spanned.map(({ id }) => id);
  };
}

type RecordedEvent = Pick<EventRow, 'id' | 'magnitude' | 'status'> &
  Readonly<{ timeUs: TimeUs; stationCount: number }>;

const FEW_EVENTS = 5;

/** The rows that were last listed, and beside each what it was found to have: null for no records. */
const RECORDED: KeptUp<{ rows: EventRow[]; found: (RecordedEvent | null)[] }> = {
  restsOn: [records],
  build: () => ({ rows: [], found: [] }),
};

function listRecordedEvents(campaign: Campaign): RecordedEvent[] {
  const [last, rows] = [campaign.keptUp(RECORDED), listEvents(campaign)];
  const patch = patchBetween(last.rows, rows, Infinity)!;
  const fresh = patch.flatMap((part) => (Array.isArray(part) ? [] : (part.item as EventRow)));
  const recordsOf = recordsByEvent(new RecordShelf(campaign), fresh);
  const recorded = ({ id, timeUs, magnitude, status }: EventRow): RecordedEvent | null => {
    const own = recordsOf.get(id)!;
    if (own.length === 0) return null;
    const stationCount = new Set(own.map(({ station }) => station)).size;
    return { id, timeUs: timeUs ?? spanOf(own[0]).fromUs, magnitude, status, stationCount };
  };
  const ofFound = patch.map((part) =>
    Array.isArray(part) ? part : { item: recorded(part.item as EventRow) },
  );
  [last.rows, last.found] = [rows, patched(last.found, ofFound) as typeof last.found];
  const listed = last.found.filter((one) => one !== null);
  // Rows are in order of time already, but for those at the end that have none.
  return rows.at(-1)?.timeUs === null
    ? listed.sort((one, other) => one.timeUs - other.timeUs)
    : listed;
}

/** For many events, one pass over the records is quicker than a search for each. */
function recordsByEvent(
  shelf: RecordShelf,
  rows: readonly EventRow[],
): Map<string, WaveformRecord[]> {
  if (rows.length <= FEW_EVENTS) return new Map(rows.map(({ id }) => [id, shelf.recordsOf(id)]));
  const eventsOf = eventsOfRecords(rows);
  const byEvent = new Map(rows.map(({ id }) => [id, [] as WaveformRecord[]]));
  for (const record of shelf.records)
    for (const id of eventsOf(record)) byEvent.get(id)?.push(record);
  return byEvent;
}

/** `stamp` changes whenever the samples would. */
function describeSensor({ request, ...sensor }: Sensor) {
  return {
    ...sensor,
    key: `${sensor.kind} ${sensor.sensor}`,
    recordIds: request.sources.map(({ record }) => record.id),
    fromUs: request.fromUs,
    toUs: request.toUs,
    stamp: digest([sensor.sensor, requestStamp(request)]),
  };
}

export const overviewCommands = {
  'records.list': defineCommand({
    summary: 'List the records, in order of time',
    input: z.object({}),
    run(_, { campaign }) {
      const shelf = new RecordShelf(campaign);
      const eventsOf = eventsOfRecords(listEvents(campaign));
      const rows = shelf.records.map((record) => ({
        id: record.id,
        station: record.station,
        sensor: sensorId(record.channels[0].id),
        channels: record.channels.map(({ id }) => id),
        kind: record.kind,
        tiedEventId: record.eventId ?? null,
        cassetteId: record.cassetteId ?? null,
        ...spanOf(record),
        eventIds: eventsOf(record).slice(0, 2),
        isNoise: !!record.isNoise,
        isClipped: record.channels.some(({ isClipped }) => isClipped),
        isClockUntrusted: !!record.isClockUntrusted,
        clockCorrectionS: record.clockCorrectionS ?? null,
        mendCount: record.mends?.filter(({ isRejected }) => !isRejected).length ?? null,
      }));
      return rows.sort((one, other) => one.fromUs - other.fromUs);
    },
  }),

  /** Null for a record that is gone, as the selected one may be after an undo. `withIds` adds its sensor's other files. */
  'records.get': defineCommand({
    summary: 'Give one record, or null if it is gone',
    input: z.object({ id: z.string(), withIds: z.array(z.string()).default([]) }),
    run({ id, withIds }, { campaign }) {
      const record = campaign.find(records, id);
      if (!record) return null;
      const all = [record, ...withIds.flatMap((one) => campaign.find(records, one) ?? [])];
      const fileNames = all.map(
        ({ originalId }) => campaign.find(originals, originalId)?.name ?? '',
      );
      return {
        ...{ record, fileName: fileNames[0], records: all, fileNames },
        sensor: describeSensor(sensorOf(campaign, all)),
      };
    },
  }),

  /** The events that have records. One without readings takes the time of its first record. */
  'records.events': defineCommand({
    summary: 'List the events that have records',
    input: z.object({}),
    run: (_, { campaign }) => listRecordedEvents(campaign),
  }),

  /** An event's sensors, the nearest first, with the arrivals that its own model predicts. */
  'records.ofEvent': defineCommand({
    summary: "List an event's sensors, the nearest first, with predicted arrivals",
    input: z.object({ eventId: z.string() }),
    run({ eventId }, { campaign }) {
      const origin = campaign.find(preferredOrigins, eventId);
      const network = new Network(campaign.all(stations));
      const predict = predictor(campaign, eventId);

      const sensors = new RecordShelf(campaign).sensorsOf(eventId).map((sensor) => {
        const site = network.at(sensor.station, sensor.request.fromUs);
        const isPlaced = origin && site;
        return {
          ...describeSensor(sensor),
          isStale: sensor.request.sources.some(({ record }) => record.isStale),
          distanceKm: isPlaced ? distanceKm(origin, site) : null,
          backAzimuthDeg: isPlaced ? azimuthDeg(offsetBetween(site, origin)) : null,
          predicted: (['P', 'S'] as const).flatMap((phase) => {
            const timeUs = predict?.(sensor.station, phase) ?? null;
            return timeUs === null ? [] : [{ phase, timeUs }];
          }),
        };
      });
      sensors.sort((one, other) => (one.distanceKm ?? 1e9) - (other.distanceKm ?? 1e9));
      return { eventId, sensors };
    },
  }),
};
