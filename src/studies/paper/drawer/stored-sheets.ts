import { attempt, type Outcome } from '#core/problem';
import { sum } from '#core/statistics';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign, Edit } from '#store/campaign';
import { digest } from '#store/stamps';
import { datings, sheets, type Dating, type Sheet } from '../collections';
import { knownOf } from '../dating/dating';
import { firstMarkOf } from '../method/drawer/sheet-onsets';
import { shiftedReading } from '../method/sheet/read-sheet';
import { scanFileOf } from '../sheets/scan-cache';
import { putDating } from '../sheets/sheet-store';
import { drawerTasks } from '../task-areas';
import { sheetInks, type SheetInk } from './collections';
import { actions } from './messages';
import { readSheetOf, type Job } from './papers';

/** `stamp` is that of its ink, for the end of a job during which the user may have gone on working. */
export type StoredSheet = ReturnType<typeof readSheetOf> & Readonly<{ stamp: string }>;

/** Where its lines and marks lie, whatever their times. Moving any one point changes it. */
function placesOf({ layout: { along, up, lines } }: Pick<Dating, 'layout'>): string {
  const points = lines.flatMap(({ baseline, marks }) => [...baseline, ...marks]);
  const totals = [sum(points.map(({ x }) => x)), sum(points.map(({ y }) => y))];
  return digest([along, up, points.length, totals]);
}

function datingStamp(dating: Dating): string {
  return digest([placesOf(dating), dating.anchor.timeUs]);
}

/** A dating that a person made, changed or accepted is taken as it is. Any other follows the log. */
function stateOf(campaign: Campaign, sheet: Sheet) {
  const [dating, ink] = [campaign.find(datings, sheet.id), campaign.find(sheetInks, sheet.id)];
  const vouched = dating && ink?.ownDating !== datingStamp(dating) ? dating : undefined;
  const { log = {}, recording } = sheet;
  const basis = vouched ? placesOf(vouched) : [log.fromUs, log.toUs, knownOf(sheet)];
  const stamp = digest([basis, recording.stylus]);
  const isFresh = ink?.stamp === stamp && !!(dating ?? ink.proposal);
  return { dating, vouched, stamp, ink, isFresh };
}

export function isUnchanged(campaign: Campaign, { id, stamp, station }: StoredSheet): boolean {
  const sheet = campaign.find(sheets, id);
  return !!sheet && sheet.station === station && stateOf(campaign, sheet).stamp === stamp;
}

/** Reads a sheet's picture, unless that was done, and stores at once what it gave. */
export async function surveySheet(
  job: Job & { campaign: Campaign },
  sheet: Sheet,
): Promise<Outcome<StoredSheet>> {
  const { campaign } = job;
  const { dating, vouched, stamp, isFresh, ...known } = stateOf(campaign, sheet);
  let { ink } = known;
  if (!ink || !isFresh) {
    const { value: file, problem: missing } = attempt(() => scanFileOf(sheet, campaign));
    if (missing) return { problem: missing };
    const { recording, log = {} } = sheet;
    const input = { file, recording, log, known: knownOf(sheet), layout: vouched?.layout };
    const { value, problem } = await job.pool.run(drawerTasks, 'survey', input, job);
    if (problem) return { problem };
    const { dating: proposal, ...inked } = value;
    const read: SheetInk = {
      ...{ sheetId: sheet.id, stamp, inked },
      ...(proposal && {
        proposal,
        isMinuteKnown: proposal.isMinuteKnown,
        ownDating: ink?.ownDating,
      }),
    };
    campaign.change(
      actions.read,
      (edit) => campaign.has(sheets, sheet.id) && edit.put(sheetInks, read),
    );
    ink = read;
  }
  const basis = vouched ?? ink.proposal ?? dating!;
  const read = readSheetOf(
    sheet,
    ink.inked,
    { ...basis, isMinuteKnown: !!ink.isMinuteKnown },
    !!vouched,
  );
  return { value: { ...read, stamp } };
}

/**
 * Dates a sheet as its ink was read, with its first mark at a time. False if its lines were never
 * found. A dating that `isVouched` is a person's from then on.
 */
export function dateAsRead(
  edit: Edit,
  sheetId: string,
  firstMarkUs: number,
  isVouched: boolean,
): boolean {
  const { campaign } = edit;
  const { dating, vouched, ink } = stateOf(campaign, campaign.get(sheets, sheetId));
  const found = vouched ?? ink?.proposal ?? dating;
  if (!found || !ink) return false;
  const { layout, earthquakes, warnings, anchor } = shiftedReading(
    found,
    firstMarkUs - firstMarkOf(found.layout),
  );
  const sheet = campaign.get(sheets, sheetId);
  if (found !== dating || anchor.timeUs !== dating.anchor.timeUs)
    putDating(edit, {
      ...{ sheetId, layout, earthquakes, warnings, anchor },
      minutesPerLine: sheet.log?.minutesPerLine,
      programVersion: PROGRAM_VERSION,
    });
  const stored = campaign.get(datings, sheetId);
  edit.put(sheetInks, {
    ...ink,
    proposal: undefined,
    ownDating: isVouched ? undefined : datingStamp(stored),
    stamp: isVouched && !vouched ? digest([placesOf(stored), sheet.recording.stylus]) : ink.stamp,
  });
  return true;
}
