import { z } from 'zod';
import { InputError } from '#core/problem';
import type { Reading } from '#core/reading';
import { addSeconds, type TimeUs } from '#core/time';
import type { Campaign } from '#store/campaign';
import { events } from '../collections';
import { defineCommand } from '../command';
import { listEvents } from '../location/event-list';
import { recordTasks } from '../task-areas';
import { toReading } from './automatic';
import type { Span } from './load-sensor';
import { actions, problems } from './messages';
import type { AutomaticPick } from './method/picking/picker';
import { findCoincidences, triggerSettingsSchema, type Trigger } from './method/picking/trigger';
import { putPicks } from './picks';
import { RecordShelf, spanOf } from './shelf';

const PIECE_US = 3600e6;
/** Each piece is read this much further both ways, for the long average and the longest trigger. */
const [RUN_IN_S, RUN_OUT_S] = [360, 60];
/** A detection is a known event if that began at most this long before it. */
const LONGEST_TRAVEL_S = 20;
const [BEFORE_S, AFTER_S] = [15, 30];
const MOST_DETECTIONS = 20_000;

const timeUs = z.number().int();
const detectionSchema = z.object({
  timeUs,
  endUs: timeUs,
  triggers: z.array(z.object({ station: z.string(), onUs: timeUs })).min(1),
});

/** The hours that hold any record. */
function piecesOf({ records }: RecordShelf): Span[] {
  const hours = new Set<number>();
  for (const { fromUs, toUs } of records.map(spanOf))
    for (let hour = Math.floor(fromUs / PIECE_US); hour * PIECE_US <= toUs; hour++) hours.add(hour);
  return [...hours].map((hour) => ({ fromUs: hour * PIECE_US, toUs: (hour + 1) * PIECE_US }));
}

/** Gives a function that finds the known event, if any, of a detection at a time. */
function eventFinder(campaign: Campaign): (atUs: TimeUs) => string | null {
  const known = listEvents(campaign).reverse();
  return (atUs) => {
    const [fromUs, toUs] = [addSeconds(atUs, -LONGEST_TRAVEL_S), addSeconds(atUs, 3)];
    const isNear = (at: TimeUs | null): boolean => at !== null && at >= fromUs && at <= toUs;
    return known.find((event) => isNear(event.timeUs))?.id ?? null;
  };
}

export const detectionCommands = {
  /** Searches all records whose clocks are trusted for coincident triggers. Stores nothing. */
  'records.detect': defineCommand({
    summary: 'Search the records for coincident triggers, and store nothing',
    input: z.object({ settings: triggerSettingsSchema }),
    async run({ settings }, { campaign, pool, signal, report }) {
      if (settings.longS <= settings.shortS) throw new InputError(problems.windowsReversed);
      const shelf = new RecordShelf(campaign);
      const pieces = piecesOf(shelf);
      const triggers: Trigger[] = [];
      for (const [done, { fromUs, toUs }] of pieces.entries()) {
        report({ fraction: done / pieces.length, label: actions.detect });
        const read = { fromUs: addSeconds(fromUs, -RUN_IN_S), toUs: addSeconds(toUs, RUN_OUT_S) };
        const inputs = shelf
          .sensorsWithin(read)
          .filter(({ isClockUntrusted }) => !isClockUntrusted)
          .map(({ request }) => ({ request: { ...request, responses: [] }, settings }));
        const found = await pool.map(recordTasks, 'triggerSensor', inputs, { signal });
        triggers.push(...found.flat().filter(({ onUs }) => onUs >= fromUs && onUs < toUs));
      }
      const detections = findCoincidences(triggers, settings);
      if (detections.length > MOST_DETECTIONS)
        throw new InputError(problems.tooManyDetections(detections.length, MOST_DETECTIONS));
      const eventAt = eventFinder(campaign);
      return detections.map((one) => ({ ...one, eventId: eventAt(one.timeUs) }));
    },
  }),

  /** Makes, picks and locates an event for each detection that has none. Gives every event's id. */
  'records.makeEvents': defineCommand({
    summary: 'Make, pick and locate an event for each detection that has none',
    input: z.object({ detections: z.array(detectionSchema).min(1).max(MOST_DETECTIONS) }),
    async run({ detections }, { campaign, pool, signal, report }) {
      const shelf = new RecordShelf(campaign);
      const sensors = detections.map(({ timeUs, endUs }, at) =>
        shelf.sensorsWithin({
          fromUs: Math.max(
            addSeconds(timeUs, -BEFORE_S),
            Math.min(detections[at - 1]?.endUs ?? -Infinity, addSeconds(timeUs, -2)),
          ),
          toUs: Math.min(addSeconds(endUs, AFTER_S), detections[at + 1]?.timeUs ?? Infinity),
        }),
      );
      const inputs = sensors.map((own, at) => ({
        requests: own.map(({ request }) => request),
        // Keeps the picker to this detection, whichever of its neighbours were given too.
        expected: { timeUs: detections[at].timeUs, spreadS: null },
      }));
      const picked = await pool.map(recordTasks, 'pickSensors', inputs, {
        signal,
        onProgress: (fraction) => report({ fraction }),
      });
      const eventAt = eventFinder(campaign);

      return campaign.change(actions.makeEvents, (edit) =>
        detections.map(({ timeUs, triggers }, at) => {
          const known = eventAt(timeUs);
          if (known !== null) return known;
          const picks = trusted(picked[at].picks, triggers).map((pick) =>
            toReading(pick, sensors[at]),
          );
          const id = campaign.nextId(events);
          putPicks(edit, id, picks.length > 0 ? picks : triggers.map(asRoughPick), { shelf });
          return id;
        }),
      );
    },
  }),
};

/** At a station that did not trigger, a faint onset is more likely noise than this event. */
function trusted(
  picks: readonly AutomaticPick[],
  triggers: readonly { station: string }[],
): AutomaticPick[] {
  const clear = picks.filter(({ phase, weightCode }) => phase === 'P' && weightCode <= 1);
  const stations = new Set([...triggers, ...clear].map(({ station }) => station));
  return picks.filter(({ station }) => stations.has(station));
}

function asRoughPick({ station, onUs }: { station: string; onUs: TimeUs }): Reading {
  return { station, phase: 'P', timeUs: onUs, weightCode: 3, source: 'automatic' };
}
