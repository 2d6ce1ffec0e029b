import { associateAll } from '#campaign/association/associate-all';
import type { FoundEvent } from '#campaign/association/method/found-event';
import type { LocatorSetup } from '#campaign/location/method/locator';
import type { LoosePick } from '#campaign/records/method/picking/loose-pick';
import { FARTHEST_APART_S, isOneEarthquake } from '#campaign/records/method/same-earthquake';
import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { SpanIndex } from '#core/span-index';
import { foldCode } from '#core/station';
import { addSeconds, type TimeUs } from '#core/time';
import { LOG_SLACK_MIN, US_PER_MINUTE } from '../method/drawer/log-dating';
import { problems } from '../method/drawer/messages';
import { sharedMinutes } from '../method/drawer/shared-minutes';
import type { Quake } from '../method/drawer/sheet-fit';
import {
  LOUD_RISE,
  picksOf,
  spanOf,
  type ReadSheet,
  type SheetPick,
} from '../method/drawer/sheet-onsets';
import { twinFinder, type Verdict } from '../method/drawer/verdicts';
import { drawerTasks } from '../task-areas';
import { steps } from './messages';
import type { Job } from './papers';

/** A wrong sheet may make a right one look wrong, until it is left out. */
const MOST_ROUNDS = 4;
const SAME_ONSET_S = 0.5;
const FEWEST_PLAIN = 3;

/** An event that is there already, from a person or from another kind of record. */
export type Witness = Readonly<{
  timeUs: TimeUs;
  readings: readonly Reading[];
  origin?: Quake['origin'];
}>;

export type Settled<Sheet> = Readonly<{
  /** All of them, with the minutes that earthquakes gave. */
  sheets: Sheet[];
  /** Of those that are not used. */
  verdicts: Map<string, Verdict>;
  /** Those whose minute only the mean of the logs gives. */
  adrift: Set<string>;
  quakes: Quake[];
}>;

/** Finds the earthquakes of the sheets and the `witnesses`, without the sheets that those belie. */
export async function settleSheets<Sheet extends ReadSheet>(
  { pool, signal, report }: Job,
  setup: LocatorSetup,
  given: readonly Sheet[],
  witnesses: readonly Witness[],
): Promise<Settled<Sheet>> {
  const shifts = sharedMinutes(given);
  const adrift = new Set([...shifts].flatMap(([id, { isAdrift }]) => (isAdrift ? id : [])));
  const moved = (sheet: Sheet, byUs = 0): Sheet => ({
    ...sheet,
    firstMarkUs: sheet.firstMarkUs + byUs,
  });
  let sheets = given.map((sheet) => moved(sheet, shifts.get(sheet.id)?.byUs));
  const quakesWithout = async (left: readonly Sheet[]): Promise<Quake[]> => {
    const used = sheets.filter((sheet) => !left.includes(sheet));
    const { events } = await associateAll(pool, setup, allPicks(used, witnesses), {
      signal,
      onProgress: (fraction) => report({ fraction, label: steps.associating }),
    });
    const found = events.filter(isPlainToSee).map(({ origin, readings }) => ({ origin, readings }));
    return [...found, ...unfound(witnesses, found)];
  };
  // Of two sheets for one recorder, neither may help to locate what is to decide between them.
  const twinsOf = twinFinder(sheets);
  let held = sheets.filter(
    (one) => one.datedBy === 'nothing' || (one.datedBy !== 'person' && twinsOf(one).length > 0),
  );
  for (let round = 1; ; round++) {
    const quakes = await quakesWithout(held);
    report({ fraction: null, label: steps.checking });
    const verdicts = await pool.run(drawerTasks, 'judge', { setup, sheets, quakes }, { signal });
    const belied = sheets.filter(({ id }) => verdicts.has(id));
    // A sheet without hour marks was known to be some minutes out.
    const isMended = ({ id, datedBy }: Sheet): boolean =>
      datedBy === 'log' &&
      Math.abs(verdicts.get(id)?.byUs ?? Infinity) <= 2 * LOG_SLACK_MIN * US_PER_MINUTE;
    const isSteady = belied.length === held.length && belied.every((one) => held.includes(one));
    if (isSteady && !belied.some(isMended)) return { sheets, verdicts, adrift, quakes };
    if (round === MOST_ROUNDS)
      return { sheets, verdicts, adrift, quakes: await quakesWithout(belied) };
    held = belied.filter((one) => !isMended(one));
    sheets = sheets.map((one) => (isMended(one) ? moved(one, verdicts.get(one.id)!.byUs) : one));
  }
}

/** First the reason for which it is not used, if there is one. */
export function doubtsAbout(
  { id, remarks }: ReadSheet & { remarks: Problem[] },
  { verdicts, adrift }: Settled<unknown>,
): Problem[] {
  const problem = verdicts.get(id)?.problem ?? (adrift.has(id) ? problems.adrift : undefined);
  return problem ? [problem, ...remarks] : remarks;
}

/** The swelling and sinking of a long coda gives weak onsets at every station, which may fit by chance. */
function isPlainToSee({ picks }: FoundEvent): boolean {
  const isPlain = ({ rise = Infinity, isFromRest }: Partial<SheetPick>): boolean =>
    rise >= LOUD_RISE || !!isFromRest;
  return picks.filter(isPlain).length >= FEWEST_PLAIN;
}

/** An onset that a witness has at a station stands in for the sheet's. */
function allPicks(sheets: readonly ReadSheet[], witnesses: readonly Witness[]): LoosePick[] {
  const spans = new SpanIndex(sheets.map(spanOf), ({ fromUs, toUs }) => [fromUs, toUs]);
  const near = witnesses.filter(({ timeUs }) => spans.overlapping(timeUs, timeUs).length > 0);
  const known = near.flatMap(({ readings }) =>
    readings.flatMap(({ station, phase, timeUs, weightCode, isExcluded, source }): LoosePick[] =>
      (phase === 'P' || phase === 'S') && weightCode < 4 && !isExcluded
        ? [{ station, phase, timeUs, score: 1 - weightCode / 4, source: source ?? 'digital' }]
        : [],
    ),
  );
  const index = new SpanIndex(known, ({ timeUs }) => [
    addSeconds(timeUs, -SAME_ONSET_S),
    addSeconds(timeUs, SAME_ONSET_S),
  ]);
  const isKnown = ({ station, timeUs }: LoosePick): boolean =>
    index.overlapping(timeUs, timeUs).some((one) => foldCode(one.station) === foldCode(station));
  return [...known, ...sheets.flatMap((sheet) => picksOf(sheet)).filter((one) => !isKnown(one))];
}

/** Finds, for an earthquake, the one of `events` that it is. */
export function sameAmong<Event extends Omit<Witness, 'origin'>>(
  events: readonly Event[],
): (event: Omit<Witness, 'origin'>) => Event | undefined {
  const index = new SpanIndex(events, ({ timeUs }) => [
    addSeconds(timeUs, -FARTHEST_APART_S),
    addSeconds(timeUs, FARTHEST_APART_S),
  ]);
  return (event) =>
    index.overlapping(event.timeUs, event.timeUs).find((one) => isOneEarthquake(one, event));
}

export function witnessOf<Event extends Quake>(quake: Event): Event & Witness {
  return { ...quake, timeUs: quake.origin.timeUs };
}

/** A located event needs no association to be looked for on the sheets. */
function unfound(witnesses: readonly Witness[], found: readonly Quake[]): Quake[] {
  const sameAs = sameAmong(found.map(witnessOf));
  return witnesses.flatMap((one) =>
    one.origin && !sameAs(one) ? [{ origin: one.origin, readings: one.readings }] : [],
  );
}
