import { readingSchema, type Reading } from '#core/reading';
import { SpanIndex } from '#core/span-index';
import { addSeconds, formatIso, type TimeUs } from '#core/time';
import { withoutGaps } from '#formats/table/kinds/common';
import type { Campaign, Edit, Reaction } from '#store/campaign';
import { events, preferredOrigins, readings } from '../collections';
import { putReadings, readingsOf } from '../events';
import { isKept, statusOf } from '../status';
import { detections, type Detection, type FoundBy, type Traits } from './collections';
import { isAlready, type Finding, type Likeness } from './method/finding';
import { FARTHEST_APART_S } from './method/same-earthquake';
import { putPicks } from './picks';
import { RecordShelf } from './shelf';

export type Tally = {
  /** The ids of the events that were made. */
  made: string[];
  /** Those of the events that were found, but that the campaign had already. */
  known: string[];
  /** Those of what was found again, but had been rejected or deleted. */
  leftOut: string[];
};

type Known = Readonly<{ timeUs: TimeUs; eventId?: string; detection?: Detection }>;

/**
 * Makes an event of each finding that the campaign does not have and has not left out. One that
 * it has gets the new picks only if the same search made it and nobody has worked on it since.
 */
export function keepFound(edit: Edit, found: readonly Finding[], foundBy: FoundBy): Tally {
  const { campaign } = edit;
  const tally: Tally = { made: [], known: [], leftOut: [] };
  if (found.length === 0) return tally;
  const [shelf, known] = [new RecordShelf(campaign), knownEvents(campaign)];
  for (const finding of found) {
    const { origin, holds, magnitudes, match } = finding;
    const [fromUs, toUs] = [-1, 1].map((sign) =>
      addSeconds(origin.timeUs, sign * FARTHEST_APART_S),
    );
    const same = known.overlapping(fromUs, toUs).filter(({ timeUs, eventId, detection }) =>
      isAlready(finding, {
        timeUs,
        readings: eventId ? readingsOf(campaign, eventId) : (detection?.shelved?.readings ?? []),
      }),
    );
    const old = same.find(({ eventId }) => eventId !== undefined);
    if (old && !isKept(campaign.get(events, old.eventId!)))
      tally.leftOut.push(old.detection?.id ?? old.eventId!);
    else if (old) {
      tally.known.push(old.eventId!);
      if (!match && old.detection?.foundBy === foundBy) renew(edit, old.detection, finding, shelf);
    } else if (same.length > 0) tally.leftOut.push(same[0].detection!.id);
    else {
      const eventId = campaign.nextId(events);
      const readingsStamp = makeEvent(
        edit,
        eventId,
        { holds, magnitudes },
        finding.readings,
        shelf,
      );
      const { templateId, ...likeness } = match ?? {};
      edit.put(detections, {
        id: `${formatIso(origin.timeUs, 6)} ${origin.latitude.toFixed(3)}`,
        ...{ timeUs: origin.timeUs, foundBy, eventId, readingsStamp },
        ...(match && { templateId, likeness: likeness as Likeness }),
      });
      tally.made.push(eventId);
    }
  }
  return tally;
}

/** Makes the event of a detection again after it was deleted, as it then was. */
export function takeBack(edit: Edit, detection: Detection, shelf: RecordShelf): void {
  const { shelved, ...rest } = detection;
  if (!shelved || detection.eventId !== undefined) return;
  const { campaign } = edit;
  const eventId = campaign.has(events, shelved.label) ? campaign.nextId(events) : shelved.label;
  makeEvent(edit, eventId, shelved.traits, shelved.readings, shelf);
  edit.put(detections, { ...rest, eventId });
}

/** Wherever its event is deleted, a detection keeps what that had. */
export const detectionsShelveEvents: Reaction = {
  of: [detections, events, readings],
  follow(edit, changes) {
    const loosed = changes(detections).filter(
      ({ before, after }) => before?.eventId !== undefined && after && after.eventId === undefined,
    );
    if (loosed.length === 0) return;
    const gone = new Map(changes(events).map(({ id, before }) => [id, before]));
    const lists = new Map(changes(readings).map(({ id, before }) => [id, before?.readings]));
    for (const { before, after } of loosed) {
      const label = before!.eventId!;
      const [event, list] = [gone.get(label), lists.get(label)];
      if (!event || !list) continue;
      const { holds, magnitudes, type, note, extra } = event;
      const kept = list.filter(({ isStale }) => !isStale).map((one) => readingSchema.parse(one));
      const traits = { holds, magnitudes, type, note, extra };
      edit.put(detections, { ...after!, shelved: { label, traits, readings: kept } });
    }
  },
};

function makeEvent(
  edit: Edit,
  id: string,
  traits: Traits,
  picks: readonly Reading[],
  shelf: RecordShelf,
): string | undefined {
  edit.put(events, { ...putReadings(edit, id, []), ...withoutGaps(traits) });
  putPicks(edit, id, picks, { shelf });
  return edit.campaign.get(events, id).readingsStamp;
}

function renew(edit: Edit, detection: Detection, finding: Finding, shelf: RecordShelf): void {
  const { campaign } = edit;
  const event = campaign.get(events, detection.eventId!);
  if (statusOf(event) !== 'automatic') return;
  const { id, readingsStamp, holds } = event;
  const isOwnOrigin = campaign.find(preferredOrigins, id)?.setId.startsWith('reviewed-');
  if (readingsStamp !== detection.readingsStamp || holds || !isOwnOrigin) return;
  const isDropped = ({ phase }: Reading): boolean => phase === 'P' || phase === 'S';
  putPicks(edit, id, finding.readings, { shelf, isDropped });
  edit.put(detections, { ...detection, readingsStamp: campaign.get(events, id).readingsStamp });
}

function knownEvents(campaign: Campaign): SpanIndex<Known> {
  const all = campaign.all(detections);
  const byEvent = new Map(all.map((one) => [one.eventId, one]));
  const originsUs = new Map(campaign.all(preferredOrigins).map((one) => [one.eventId, one.timeUs]));
  const present = campaign.all(events).flatMap(({ id, firstReadingUs }): Known[] => {
    const timeUs = originsUs.get(id) ?? firstReadingUs;
    return timeUs === null ? [] : [{ timeUs, eventId: id, detection: byEvent.get(id) }];
  });
  const leftOut = all
    .filter(({ eventId }) => eventId === undefined)
    .map((detection) => ({ timeUs: detection.timeUs, detection }));
  return new SpanIndex<Known>([...present, ...leftOut], ({ timeUs }) => [timeUs, timeUs]);
}
