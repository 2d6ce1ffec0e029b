import { stations } from '#campaign/collections';
import { STATION_CODES } from '#campaign/station-references';
import type { Problem } from '#core/problem';
import { text } from '#core/text';
import type { TimeUs } from '#core/time';
import type { Reaction } from '#store/campaign';
import { collection } from '#store/collection';
import { inside, keyedBy, recalls } from '#store/references';
import { digest } from '#store/stamps';
import { datings, sheets, type Dating, type Sheet } from '../collections';
import type { LogDating } from '../method/drawer/log-dating';
import type { Inked } from '../method/drawer/sheet-onsets';

const COMPUTED = {
  subject: ({ sheetId }: { sheetId: string }) => ({
    kind: text('Reading of sheet', 'Lectura de la hoja'),
    name: sheetId,
  }),
  isComputed: true,
  // Either side's is checked against its sheet before it is used.
  needsNoChoice: () => true,
};

/** What a sheet's picture gave, so that it is read once. */
export type SheetInk = {
  sheetId: string;
  /** Of the notes and the dating that it was read with. */
  stamp: string;
  inked: Inked;
  isMinuteKnown?: boolean;
  /** Its dating from the log, until that is stored as the sheet's. */
  proposal?: LogDating;
  /** Of the dating that the job stored. One that differs is a person's. */
  ownDating?: string;
};
export const sheetInks = collection<SheetInk>('sheetInks', {
  idOf: ({ sheetId }) => sheetId,
  references: [keyedBy(sheets, 'sheetId')],
  merging: COMPUTED,
});

/** How far a sheet has come. It is small, since the window asks for them all after every change. */
export type SheetReport = {
  sheetId: string;
  state: 'unread' | 'waiting' | 'read';
  doubts: Problem[];
  /** For a sheet that waits, and whose lines were found. The time is null if nothing tells it. */
  proposed?: { station: string | null; firstMarkUs: TimeUs | null };
  /** Onsets that went to events, and those whose codas were read, in seconds after its first mark. A person may have removed them since. */
  givenS: number[];
  codasS: number[];
  clippedS: number[];
};
export const sheetReports = collection<SheetReport>('sheetReports', {
  idOf: ({ sheetId }) => sheetId,
  references: [keyedBy(sheets, 'sheetId'), inside('proposed', recalls(STATION_CODES, 'station'))],
  merging: COMPUTED,
});

export function blankReport(sheetId: string): SheetReport {
  return { sheetId, state: 'unread', doubts: [], givenS: [], codasS: [], clippedS: [] };
}

/** A sheet whose notes or times a person changes is to be read again, and waits no longer. */
export const reportsFollowSheets: Reaction = {
  of: [sheets, datings, sheetReports],
  follow(edit, changes) {
    const notesOf = (sheet?: Sheet): string => digest([sheet?.log, sheet?.recording]);
    // A station that is only renamed is the same one.
    const isMoved = (from: string | null, to?: string | null): boolean =>
      from !== to &&
      !edit.campaign
        .all(stations)
        .some(({ code, formerCodes }) => code === to && formerCodes?.some((one) => one === from));
    const timeOf = (dating?: Dating): TimeUs | undefined => dating?.anchor.timeUs;
    const reported = new Set(changes(sheetReports).map(({ id }) => id));
    const changed = [
      ...changes(sheets).filter(
        ({ before, after }) =>
          before && (notesOf(before) !== notesOf(after) || isMoved(before.station, after?.station)),
      ),
      ...changes(datings).filter(({ before, after }) => timeOf(before) !== timeOf(after)),
    ];
    for (const { id } of changed) {
      const report = !reported.has(id) && edit.campaign.find(sheetReports, id);
      if (report)
        edit.put(sheetReports, { ...report, state: 'unread', doubts: [], proposed: undefined });
    }
  },
};
