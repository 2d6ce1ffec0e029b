import { basename } from 'node:path';
import { isSameEarthquake, type SeismicEvent } from '#core/event';
import { groupBy } from '#core/lists';
import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { foldCode } from '#core/station';
import { extent } from '#core/statistics';
import type { Campaign, Edit } from '#store/campaign';
import type { Original } from '#store/originals';
import { events, origins, originSets, preferredOrigins, type EventRecord } from '../collections';
import { correctedReadingsOf, putPreferredOrigin, putReadings, readingsOf } from '../events';
import { correctedBy } from '../records/method/same-pick';
import { statusOf } from '../status';
import { notes } from './messages';

/** A renumbered event keeps its id here, so that the other tables of its set still find it. */
const GIVEN_ID = 'id_in_file';

/**
 * An event joins one of the same id only if their times agree. Otherwise it is another earthquake,
 * and gets a free number.
 */
export function mergeEvents(
  edit: Edit,
  given: readonly SeismicEvent[],
  original: Original,
): Problem[] {
  if (given.length === 0) return [];
  const { campaign } = edit;
  const known = campaign.all(events);
  const findTwin = twinFinder(campaign, known);

  const said = {
    renumbered: [] as string[],
    revised: [] as string[],
    repeated: [] as string[],
    secondOrigin: [] as string[],
    newStatus: [] as string[],
  };
  for (const event of given) {
    const twin = findTwin(event);
    const id = twin?.id ?? freeId(campaign, event.id);
    const isRenumbered = !twin && id !== event.id;
    if (isRenumbered) said.renumbered.push(`${event.id} → ${id}`);
    if (twin && id !== event.id && !idsInFiles(twin).includes(event.id))
      said.repeated.push(`${event.id} = ${id}`);

    const earlier = twin ? readingsOf(campaign, id) : [];
    const readings = withReadings(
      earlier,
      event.readings,
      twin ? correctedReadingsOf(campaign, id) : [],
    );
    if (earlier.length > 0 && readings !== earlier) said.revised.push(id);
    const record = putReadings(edit, id, readings);
    // A file takes back no verdict, but may bring another.
    const status = event.status === 'automatic' && record.status ? undefined : event.status;
    if (twin && status && status !== statusOf(record)) said.newStatus.push(id);
    edit.put(events, {
      ...record,
      status: status ?? record.status,
      holds: event.holds ?? record.holds,
      magnitudes: overlaid(record.magnitudes, event.magnitudes),
      extra: overlaid(
        overlaid(record.extra, event.extra),
        isRenumbered ? { [GIVEN_ID]: event.id } : undefined,
      ),
    });
    if (event.origin && !addOrigin(edit, id, event.origin, original)) said.secondOrigin.push(id);
  }
  return Object.entries(said).flatMap(([kind, ids]) =>
    ids.length > 0 ? notes[kind as keyof typeof said](ids) : [],
  );
}

/** Those of a file's events that the campaign does not have, under any id. */
export function lackingEvents(campaign: Campaign, given: readonly SeismicEvent[]): SeismicEvent[] {
  const findTwin = given.length > 0 ? twinFinder(campaign, campaign.all(events)) : null;
  return given.filter((event) => !findTwin?.(event));
}

function idsInFiles({ extra, formerIds = [] }: EventRecord): string[] {
  return [extra?.[GIVEN_ID] ?? [], formerIds].flat();
}

function overlaid<Value extends object>(under?: Value, over?: Value): Value | undefined {
  return under && over ? { ...under, ...over } : (over ?? under);
}

/** Finds the campaign's record of the same earthquake. Each is found once at most. */
function twinFinder(
  campaign: Campaign,
  known: EventRecord[],
): (event: SeismicEvent) => EventRecord | undefined {
  const byId = groupBy(known, ({ id }) => id);
  const byGivenId = groupBy(
    known.flatMap((event) => idsInFiles(event).map((id) => ({ id, event }))),
    ({ id }) => id,
  );
  const byFirstReading = groupBy(known, ({ firstReadingUs }) => firstReadingUs);
  const found = new Set<EventRecord>();
  return ({ id, readings, origin }) => {
    const firstUs =
      readings.length > 0 ? extent(readings.map(({ timeUs }) => timeUs))[0] : undefined;
    const agrees = (record: EventRecord): boolean =>
      isSameEarthquake(
        [origin?.timeUs, firstUs],
        [campaign.find(preferredOrigins, record.id)?.timeUs, record.firstReadingUs ?? undefined],
      );
    const repeats = (record: EventRecord): boolean =>
      timesOf(readingsOf(campaign, record.id)) === timesOf(readings);
    const free = (records: EventRecord[] = []): EventRecord[] =>
      records.filter((one) => !found.has(one));
    const twin =
      free(byId.get(id)).find(agrees) ??
      free(byGivenId.get(id)?.map(({ event }) => event)).find(agrees) ??
      (firstUs === undefined ? undefined : free(byFirstReading.get(firstUs)).find(repeats));
    if (twin) found.add(twin);
    return twin;
  };
}

/** Without the unused P that a card needs to carry an S alone. */
function timesOf(readings: Reading[]): string {
  const used = readings.filter(({ weightCode }) => weightCode < UNUSED_WEIGHT_CODE);
  return used
    .map(({ station, phase, timeUs }) => `${foldCode(station)} ${phase} ${timeUs}`)
    .sort()
    .join();
}

/** A free id is kept. A taken number becomes the next one, and a taken name gains a letter. */
function freeId(campaign: Campaign, wanted: string): string {
  let id = wanted;
  while (campaign.has(events, id)) id = /^\d+$/.test(wanted) ? campaign.nextId(events) : `${id}b`;
  return id;
}

/**
 * The file's readings replace those of their station and phase, but a lone Sp only the one that it
 * corrects, since the other is another interface's. Gives `earlier` if none differs. One that is
 * `corrected` by a period comes from an export, and must not be shifted twice.
 */
function withReadings(earlier: Reading[], given: Reading[], corrected: Reading[]): Reading[] {
  if (earlier.length === 0) return given;
  const keyOf = ({ station, phase }: Reading): string => `${foldCode(station)} ${phase}`;
  const valueOf = (reading: Reading): string =>
    `${keyOf(reading)} ${reading.timeUs} ${reading.weightCode}`;
  const held = new Set([...earlier, ...corrected].map(valueOf));
  const changed = new Set(given.filter((one) => !held.has(valueOf(one))).map(keyOf));
  if (changed.size === 0) return earlier;
  const givenByKey = groupBy(given, keyOf);
  const isReplaced = (old: Reading): boolean => {
    if (!changed.has(keyOf(old))) return false;
    const [first, ...others] = givenByKey.get(keyOf(old))!;
    return old.phase !== 'Sp' || others.length > 0 || correctedBy(earlier, first) === old;
  };
  return [
    ...earlier.filter((one) => !isReplaced(one)),
    ...given.filter((one) => changed.has(keyOf(one))),
  ];
}

/** True if it became the preferred origin, which it does only for an event that had none. */
function addOrigin(edit: Edit, eventId: string, origin: Origin, original: Original): boolean {
  const setId = `file-${original.id.slice(0, 12)}`;
  edit.put(originSets, {
    id: setId,
    name: basename(original.name),
    createdUs: original.importedUs,
    method: null,
    inputs: {},
  });
  const record = { ...origin, setId, eventId, inputs: {} };
  const isFirst = !edit.campaign.find(preferredOrigins, eventId);
  if (isFirst) putPreferredOrigin(edit, record);
  else edit.put(origins, record);
  return isFirst;
}
