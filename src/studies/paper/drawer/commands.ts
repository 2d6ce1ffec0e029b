import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { Locator } from '#campaign/location/method/locator';
import { setupOf } from '#campaign/location/setup';
import { chunked } from '#core/lists';
import { InputError, type Problem } from '#core/problem';
import type { Campaign, Edit } from '#store/campaign';
import { datings, sheets, type Sheet } from '../collections';
import { LOG_SLACK_MIN, US_PER_MINUTE } from '../method/drawer/log-dating';
import { firstMarkOf } from '../method/drawer/sheet-onsets';
import { putSheet } from '../sheets/sheet-store';
import { drawerTasks } from '../task-areas';
import { blankReport, sheetInks, sheetReports, type SheetReport } from './collections';
import { actions, problems, steps } from './messages';
import { eachPaper, type Job } from './papers';
import { doubtsAbout, settleSheets, type Settled } from './settling';
import { finishSheet } from './stored-codas';
import { EventKeeper, storedEvents, witnessesOf } from './stored-events';
import { dateAsRead, isUnchanged, surveySheet, type StoredSheet } from './stored-sheets';

/** So many sheets or events are stored in one action, and then the window is answered. */
const AT_A_TIME = 25;

export type DrawerSheet = Pick<Sheet, 'id' | 'name' | 'station'> &
  Pick<SheetReport, 'state' | 'doubts' | 'proposed'>;

export const drawerCommands = {
  'drawer.sheets': defineCommand({
    summary: 'Say of each sheet whether it is read, unread or waiting, and what is doubted',
    input: z.object({}),
    run: (_, { campaign }) => listDrawer(campaign),
  }),

  /** Each sheet is stored as it is done, so a job that was stopped goes on where it was. It is undone as one. */
  'drawer.read': defineCommand({
    summary: 'Date every sheet from its log, and pick, locate and outline its earthquakes',
    input: z.object({}),
    async run(_, context) {
      const { pool, signal, report } = context;
      const campaign = context.campaign.asOneStep(actions.read);
      const job = { pool, signal, report, campaign };
      const papers = campaign.all(sheets);
      if (papers.length === 0) throw new InputError(problems.noSheets);
      const setup = setupOf(campaign);

      const read = new Map<string, StoredSheet>();
      await eachPaper(job, papers, steps.surveying, async (sheet) => {
        const { value, problem } = await surveySheet(job, sheet);
        if (value) read.set(sheet.id, value);
        else
          campaign.change(actions.read, (edit) => putReport(edit, sheet.id, 'waiting', [problem]));
        await setImmediate();
      });
      const inOrder = papers.flatMap(({ id }) => read.get(id) ?? []);
      const settled = await settleSheets(job, setup, inOrder, witnessesOf(campaign));
      const used: StoredSheet[] = [];
      await storeInParts(job, settled.sheets, (edit, some) => {
        const kept = some.filter((sheet) => isUnchanged(campaign, sheet));
        used.push(...kept.filter((sheet) => putVerdict(edit, sheet, settled)));
      });

      const input = { setup, sheets: used, quakes: settled.quakes };
      const quakes = await pool.run(drawerTasks, 'complete', input, job);
      const keeper = new EventKeeper(campaign, used);
      await storeInParts(job, quakes, (edit, some) => keeper.keep(edit, some));

      const locator = new Locator(setup);
      const located = storedEvents(campaign).flatMap(({ origin, ...event }) =>
        origin ? { ...event, origin } : [],
      );
      const usedById = new Map(used.map((sheet) => [sheet.id, sheet]));
      let envelopeCount = 0;
      await eachPaper(
        job,
        papers.filter(({ id }) => usedById.has(id)),
        steps.outlining,
        async ({ id }) => {
          const count = await finishSheet(job, locator, usedById.get(id)!, located);
          envelopeCount += count;
          await setImmediate();
        },
      );
      return {
        readCount: used.length,
        waitingCount: listDrawer(campaign).filter(({ state }) => state === 'waiting').length,
        madeIds: keeper.madeIds,
        joinedIds: keeper.joinedIds,
        envelopeCount,
      };
    },
  }),

  /** The next reading takes its picks, and checks it no more. */
  'drawer.accept': defineCommand({
    summary: 'Give a waiting sheet its station and the time of its first minute mark',
    input: z.object({
      id: z.string(),
      station: z.string().trim().min(1),
      firstMarkUs: z.number().int(),
    }),
    run({ id, station, firstMarkUs }, { campaign }) {
      if (firstMarkUs % US_PER_MINUTE !== 0) throw new InputError(problems.offMinute);
      const sheet = campaign.get(sheets, id);
      const found = campaign.find(sheetInks, id)?.proposal ?? campaign.find(datings, id);
      if (!found) throw new InputError(problems.nothingProposed);
      campaign.change(actions.accept, (edit) => {
        putSheet(edit, {
          ...withLogMoved(sheet, firstMarkUs - firstMarkOf(found.layout)),
          station,
        });
        if (!dateAsRead(edit, id, firstMarkUs, true))
          throw new InputError(problems.nothingProposed);
        putReport(edit, id, 'unread', []);
      });
    },
  }),
};

function listDrawer(campaign: Campaign): DrawerSheet[] {
  const reports = new Map(campaign.all(sheetReports).map((one) => [one.sheetId, one]));
  return campaign.all(sheets).map(({ id, name, station }) => {
    const { state, doubts, proposed } = reports.get(id) ?? blankReport(id);
    return { id, name, station, state, doubts, proposed };
  });
}

async function storeInParts<Item>(
  { campaign, signal, report }: Job & { campaign: Campaign },
  items: readonly Item[],
  store: (edit: Edit, some: Item[]) => void,
): Promise<void> {
  for (const [at, some] of chunked(items, AT_A_TIME).entries()) {
    report({ fraction: (at * AT_A_TIME) / items.length, label: steps.storing });
    await setImmediate();
    signal.throwIfAborted();
    campaign.change(actions.read, (edit) => store(edit, some));
  }
}

/** True if the sheet is used. One that was read before stays so, and any other is until its codas are. */
function putVerdict(edit: Edit, sheet: StoredSheet, settled: Settled<StoredSheet>): boolean {
  const { id, station, firstMarkUs, datedBy } = sheet;
  const [verdict, doubts] = [settled.verdicts.get(id), doubtsAbout(sheet, settled)];
  if (verdict) {
    const isTimed = datedBy !== 'nothing' || verdict.byUs !== undefined;
    putReport(edit, id, 'waiting', doubts, {
      station: verdict.station ?? station,
      firstMarkUs: isTimed ? firstMarkUs + (verdict.byUs ?? 0) : null,
    });
    return false;
  }
  if (datedBy !== 'person') dateAsRead(edit, id, firstMarkUs, false);
  const before = edit.campaign.find(sheetReports, id);
  if (before?.state !== 'read') putReport(edit, id, 'unread', doubts);
  return true;
}

function putReport(
  edit: Edit,
  id: string,
  state: SheetReport['state'],
  doubts: Problem[],
  proposed?: SheetReport['proposed'],
): void {
  const { campaign } = edit;
  const before = campaign.find(sheetReports, id) ?? blankReport(id);
  if (campaign.has(sheets, id)) edit.put(sheetReports, { ...before, state, doubts, proposed });
}

/** A log that is out by more than a wristwatch had its clock checks under the same wrong times. */
function withLogMoved(sheet: Sheet, byUs: number): Sheet {
  const { log, recording } = sheet;
  const isLogged = log?.fromUs !== undefined || log?.toUs !== undefined;
  if (!isLogged || Math.abs(byUs) <= LOG_SLACK_MIN * US_PER_MINUTE) return sheet;
  const moved = (timeUs?: number): number | undefined =>
    timeUs === undefined ? undefined : timeUs + byUs;
  const clockChecks = recording.clockChecks?.map((one) => ({ ...one, timeUs: one.timeUs + byUs }));
  return {
    ...sheet,
    log: { ...log, fromUs: moved(log.fromUs), toUs: moved(log.toUs) },
    recording: { ...recording, clockChecks },
  };
}
