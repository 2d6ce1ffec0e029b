import { deflateSync, inflateSync } from 'node:zlib';
import type { CodaQuality } from '#campaign/coda-decay/method/fit';
import type { InboxFile } from '#campaign/inbox';
import type { LocatedEvent } from '#campaign/location/from-files';
import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import type { LoosePick, Watch } from '#campaign/records/method/picking/loose-pick';
import { attempt, describeProblem, InputError, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import type { TimeUs } from '#core/time';
import { knownOf } from '../dating/dating';
import { problems as doubts } from '../method/drawer/messages';
import { firstMarkOf, picksOf, spanOf, type ReadSheet } from '../method/drawer/sheet-onsets';
import { fitEnvelope } from '../method/hand-envelope/envelope-fits';
import { shiftedInTime } from '../method/sheet/corrections';
import type { SheetLayout } from '../method/sheet/layout';
import { drawerTasks } from '../task-areas';
import { listScans, type FilePaper, type LogRow, type Refusal } from './listed-scans';
import { problems, steps } from './messages';
import { eachPaper, readSheetOf, type Job } from './papers';
import { doubtsAbout, sameAmong, settleSheets, witnessOf, type Settled } from './settling';
import { codaReading, shocksOn } from './shocks';

const CODA_WINDOW_S = 20;

type FileSheet = ReturnType<typeof readSheetOf>;

/** `startUs` is that of a sheet that is used, and `proposed` what would mend one that is not. */
export type SheetOutcome = Readonly<{
  scan: string;
  station: string | null;
  startUs: TimeUs | null;
  isUsed: boolean;
  doubts: Problem[];
  proposed: { station: string | null; startUs: TimeUs } | null;
}>;
export type FittedCoda = Readonly<{
  event: string;
  station: string;
  qOverF: number;
  qOverFError: number;
  quality: CodaQuality;
}>;

/** A record that was traced from paper gives its picks a channel. */
function isFromScan({ isPaper, channel }: Reading): boolean {
  return !!isPaper && channel === undefined;
}

/** The reading of `drawer.read`, on scans that stay where they are. */
export class DrawerOfFiles {
  private papers: FilePaper[] = [];
  /** By the sheet's id, which is its place among `papers`. */
  private readonly told = new Map<string, Problem[]>();
  /** Packed, so that memory hardly grows with the drawer. */
  private readonly layouts = new Map<string, Buffer>();
  private refused: Refusal[] = [];
  private settled!: Settled<FileSheet>;

  private readonly locator: Locator;

  constructor(private readonly setup: LocatorSetup) {
    this.locator = new Locator(setup);
  }

  /** Dates and picks the scans, and gives what those that bear checking have to be associated. */
  async read(
    job: Job,
    scans: readonly InboxFile[],
    log: readonly LogRow[],
  ): Promise<{ picks: LoosePick[]; watches: Watch[]; warnings: Problem[] }> {
    const { papers, refused, warnings } = await listScans(job, scans, log);
    [this.papers, this.refused] = [papers, refused];
    const sheets: FileSheet[] = [];
    const survey = async (paper: FilePaper): Promise<void> => {
      const { id, file, recording, log = {} } = paper;
      const input = { file, recording, log, known: knownOf(paper) };
      const { value, problem } = await job.pool.run(drawerTasks, 'survey', input, job);
      if (problem) return void this.told.set(id, [problem]);
      sheets[Number(id)] = readSheetOf(paper, value, value.dating!);
      this.layouts.set(id, deflateSync(JSON.stringify(value.dating!.layout)));
    };
    await eachPaper(job, this.papers, steps.surveying, survey);
    const failure = [...this.told.values()].flat().at(0) ?? refused.at(0)?.problem;
    if (sheets.length === 0)
      throw new InputError(
        failure ? problems.noneRead(describeProblem(failure)) : problems.noScans,
      );
    this.settled = await settleSheets(job, this.setup, sheets.flat(), []);
    const { used } = this;
    return {
      picks: used.flatMap((sheet) => picksOf(sheet)),
      watches: used.map((sheet) => ({ ...spanOf(sheet), station: sheet.station! })),
      warnings,
    };
  }

  /** Completes the events from the sheets, and gives them Mc. */
  async finish(
    job: Job,
    given: readonly LocatedEvent[],
    withCodas: boolean,
  ): Promise<{ events: LocatedEvent[]; sheets: SheetOutcome[]; codas: FittedCoda[] }> {
    const { locator } = this;
    const events = await this.completed(job, given);
    const codas: FittedCoda[] = [];
    const shocks = new Map(this.used.map((one) => [one.id, shocksOn(locator, one, events)]));
    const readCodas = async ({ id, file, recording }: FilePaper): Promise<void> => {
      const own = shocks.get(id)!;
      const asked = own.map(({ shock }) => ({ ...shock, isOutlined: withCodas }));
      const input = { file, recording, layout: this.layoutOf(id), shocks: asked };
      const { value, problem } = await job.pool.run(drawerTasks, 'codas', input, job);
      if (problem) return void this.told.set(id, [problem]);
      value.forEach(({ endUs, envelope }, at) => {
        const { event, station } = own[at];
        if (endUs !== null) event.readings.push(codaReading(station, endUs));
        const estimate = (envelope ? fitEnvelope(envelope, recording) : []).find(
          ({ method, windowS }) => method === 'sato' && windowS === CODA_WINDOW_S,
        )?.fit.value?.estimate;
        if (!estimate) return;
        const { qOverF, qOverFError, quality } = estimate;
        codas.push({ event: event.id, station, qOverF, qOverFError, quality });
      });
      const clippedUs = own.filter((_, at) => value[at].isClipped).map(({ shock }) => shock.pUs);
      if (clippedUs.length > 0) this.told.set(id, [doubts.clipped(clippedUs)]);
    };
    const shaken = this.papers.filter(({ id }) => shocks.get(id)?.length);
    await eachPaper(job, shaken, steps.outlining, readCodas);
    // The threads finish in any order.
    for (const event of events) {
      event.readings.sort((one, other) => one.timeUs - other.timeUs);
      if (event.readings.some(({ phase }) => phase === 'coda'))
        event.origin = attempt(() => locator.locate(event)).value?.origin ?? event.origin;
    }
    const keyOf = ({ event, station }: FittedCoda): string => `${event} ${station}`;
    codas.sort((one, other) => keyOf(one).localeCompare(keyOf(other), 'en', { numeric: true }));
    const unread = this.refused.map(({ name, problem }) => ({
      ...{ scan: name, station: null, startUs: null, isUsed: false, proposed: null },
      doubts: [problem],
    }));
    return { events, sheets: [...this.papers.map(this.outcomeOf), ...unread], codas };
  }

  private get used(): FileSheet[] {
    return this.settled.sheets.filter(({ id }) => !this.settled.verdicts.has(id));
  }

  /** Where other records have added readings, the sheets are checked against those too. */
  private async completed(job: Job, given: readonly LocatedEvent[]): Promise<LocatedEvent[]> {
    const { setup, locator } = this;
    const events = given
      .map((event) => ({ ...event, readings: event.readings.filter((pick) => !isFromScan(pick)) }))
      .filter(({ readings }) => readings.length > 0);
    if (events.length > 0)
      this.settled = await settleSheets(job, setup, this.settled.sheets, events.map(witnessOf));
    const input = { setup, sheets: this.used, quakes: this.settled.quakes };
    const sameAs = sameAmong(events.map(witnessOf));
    const byId = new Map(events.map((event) => [event.id, event]));
    const added: Omit<LocatedEvent, 'id'>[] = [];
    for (const quake of await job.pool.run(drawerTasks, 'complete', input, job)) {
      const known = byId.get(sameAs(witnessOf(quake))?.id ?? '');
      const own = quake.readings.filter(isFromScan);
      if (!known) added.push({ origin: quake.origin, readings: [...quake.readings] });
      else if (own.length > 0) {
        known.readings.push(...own);
        known.origin = attempt(() => locator.locate(known)).value?.origin ?? known.origin;
      }
    }
    const byTime = (one: Omit<LocatedEvent, 'id'>, other: typeof one): number =>
      one.origin.timeUs - other.origin.timeUs;
    const lastId = Math.max(0, ...events.map(({ id }) => Number(id)));
    const named = added.sort(byTime).map((one, at) => ({ ...one, id: String(lastId + at + 1) }));
    return [...events, ...named].sort(byTime);
  }

  private sheetOf(id: string): FileSheet | undefined {
    return this.settled.sheets.find((sheet) => sheet.id === id);
  }

  private layoutOf(id: string): SheetLayout {
    const layout: SheetLayout = JSON.parse(inflateSync(this.layouts.get(id)!).toString());
    return shiftedInTime(layout, this.sheetOf(id)!.firstMarkUs - firstMarkOf(layout));
  }

  private readonly outcomeOf = ({ id, name, station }: FilePaper): SheetOutcome => {
    const [sheet, verdict] = [this.sheetOf(id), this.settled.verdicts.get(id)];
    const startUs = (one: ReadSheet): TimeUs => spanOf(one).fromUs;
    const isUsed = !!sheet && !verdict;
    const isTimed = sheet && (sheet.datedBy !== 'nothing' || verdict?.byUs !== undefined);
    return {
      ...{ scan: name, station, isUsed },
      startUs: sheet && sheet.datedBy !== 'nothing' ? startUs(sheet) : null,
      doubts: [...(sheet ? doubtsAbout(sheet, this.settled) : []), ...(this.told.get(id) ?? [])],
      proposed:
        verdict && isTimed
          ? { station: verdict.station ?? station, startUs: startUs(sheet) + (verdict.byUs ?? 0) }
          : null,
    };
  };
}
