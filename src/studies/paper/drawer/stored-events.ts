import { events, originSets, preferredOrigins } from '#campaign/collections';
import { readingsOf } from '#campaign/events';
import { keepFound } from '#campaign/records/found-events';
import { isSamePick } from '#campaign/records/method/same-pick';
import { putPicks } from '#campaign/records/picks';
import { statusOf } from '#campaign/status';
import type { StoredReading } from '#campaign/stored-reading';
import { groupBy } from '#core/lists';
import { foldCode } from '#core/station';
import { secondsBetween, type TimeUs } from '#core/time';
import type { Campaign, Edit } from '#store/campaign';
import { refitStale } from '../envelopes/envelope-store';
import { LEAST_RISE } from '../method/drawer/onsets';
import type { Quake } from '../method/drawer/sheet-fit';
import { picksOf, utcOn, type ReadSheet } from '../method/drawer/sheet-onsets';
import { sheetReports } from './collections';
import { sameAmong, witnessOf, type Witness } from './settling';

/** A pick that a person has nudged, or a clock that has been corrected, leaves it the same onset. */
const SAME_PLACE_S = 0.45;

export type StoredWitness = Omit<Witness, 'readings'> &
  Readonly<{ id: string; readings: StoredReading[] }>;

export function storedEvents(campaign: Campaign): StoredWitness[] {
  const origins = new Map(campaign.all(preferredOrigins).map((one) => [one.eventId, one]));
  return campaign.all(events).flatMap(({ id, firstReadingUs }) => {
    const origin = origins.get(id);
    const timeUs = origin?.timeUs ?? firstReadingUs;
    return timeUs === null ? [] : { id, timeUs, origin, readings: readingsOf(campaign, id) };
  });
}

/** Without what an earlier reading of the drawer gave them, which cannot vouch for itself. */
export function witnessesOf(campaign: Campaign): Witness[] {
  return storedEvents(campaign).map((event) => ({
    ...event,
    readings: event.readings.filter(({ source, onSheet }) => !(source === 'automatic' && onSheet)),
  }));
}

/** Seconds after a sheet's first mark. */
export function placeOn(sheet: ReadSheet, timeUs: TimeUs): number {
  return Math.round(100 * secondsBetween(utcOn(sheet, 0), timeUs)) / 100;
}

export function isAmong(placesS: readonly number[], placeS: number): boolean {
  return placesS.some((otherS) => Math.abs(otherS - placeS) < SAME_PLACE_S);
}

export function tiedTo({ id, name }: ReadSheet, reading: StoredReading): StoredReading {
  return { ...reading, extra: { sheet: name }, onSheet: { sheetId: id } };
}

/** One that a person has confirmed or rejected takes no more readings. */
function isOpen(campaign: Campaign, eventId: string): boolean {
  const event = campaign.find(events, eventId);
  return !!event && statusOf(event) === 'automatic';
}

/** Adds those of a kind that the event lacks. An origin that a file gave stays the preferred one. */
export function addPicks(edit: Edit, eventId: string, picks: readonly StoredReading[]): number {
  const { campaign } = edit;
  const present = readingsOf(campaign, eventId);
  const added = picks.filter((pick) => !present.some((old) => isSamePick(old, pick)));
  if (added.length === 0 || !isOpen(campaign, eventId)) return 0;
  const preferred = campaign.find(preferredOrigins, eventId);
  putPicks(edit, eventId, added);
  if (preferred && campaign.find(originSets, preferred.setId)?.method === null)
    edit.put(preferredOrigins, preferred);
  return added.length;
}

/** Gives the sheets' picks to the events that they belong to, and makes the rest. No onset is given twice. */
export class EventKeeper {
  readonly madeIds: string[] = [];
  /** Events that were there before, and gained picks. */
  readonly joinedIds: string[] = [];
  private readonly sheetOfPick: Map<string, ReadSheet>;
  private readonly sameAs: (event: Witness) => StoredWitness | undefined;

  constructor(campaign: Campaign, used: readonly ReadSheet[]) {
    this.sameAs = sameAmong(storedEvents(campaign));
    this.sheetOfPick = new Map(
      used.flatMap((sheet) =>
        picksOf(sheet, LEAST_RISE.foretold).map((pick) => [keyOf(pick), sheet] as const),
      ),
    );
  }

  keep(edit: Edit, quakes: readonly Quake[]): void {
    const { campaign } = edit;
    const given: { sheetId: string; placeS: number }[] = [];
    const joined = new Set<string | null>();
    const findings = quakes.flatMap((quake) => {
      const known = this.sameAs(witnessOf(quake));
      if (known && !isOpen(campaign, known.id)) return [];
      const readings = quake.readings.flatMap((reading) => {
        const sheet = reading.isPaper && this.sheetOfPick.get(keyOf(reading));
        const report = sheet && campaign.find(sheetReports, sheet.id);
        if (!sheet || !report) return [];
        const placeS = placeOn(sheet, reading.timeUs);
        if (isAmong(report.givenS, placeS)) return [];
        given.push({ sheetId: sheet.id, placeS });
        return tiedTo(sheet, reading);
      });
      if (known && addPicks(edit, known.id, readings) > 0) {
        this.joinedIds.push(known.id);
        joined.add(known.id);
      }
      // What is left of an event whose other picks were given before is no new one.
      const isNew =
        !known && readings.length === quake.readings.filter((one) => one.isPaper).length;
      return isNew && readings.length > 0 ? { origin: quake.origin, readings } : [];
    });
    if (joined.size > 0) refitStale(edit, ({ eventId }) => joined.has(eventId));
    this.madeIds.push(...keepFound(edit, findings, 'paper').made);
    for (const [id, own] of groupBy(given, ({ sheetId }) => sheetId)) {
      const report = campaign.get(sheetReports, id);
      const givenS = [...report.givenS, ...own.map(({ placeS }) => placeS)];
      edit.put(sheetReports, { ...report, givenS });
    }
  }
}

function keyOf({ station, timeUs }: Pick<StoredReading, 'station' | 'timeUs'>): string {
  return `${foldCode(station)} ${timeUs}`;
}
