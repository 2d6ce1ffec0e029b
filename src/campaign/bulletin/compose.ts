import { setImmediate } from 'node:timers/promises';
import { chunked } from '#core/lists';
import { PROGRAM_VERSION } from '#core/version';
import { formatTime } from '#figures/figures';
import { locatedEvents } from '#figures/map/event-layer';
import type { Block, ReportDocument } from '#figures/report/document';
import { stations } from '../collections';
import type { Context } from '../command';
import type { EventRow } from '../location/event-list';
import { common, facts, figure, MADE_UP, paragraph, staleWarning } from '../report/blocks';
import { guardInputs } from '../result-kind';
import { aboutOf } from '../summary';
import { eventBlocks, eventsTable } from './blocks';
import { entriesOf, phaseReader, type Choice, type Entry } from './entries';
import { said } from './messages';

/** So many events' residuals are worked out, and then the window is answered. */
const AT_A_TIME = 100;

export type Contents = Choice &
  Readonly<{ withPhases: boolean; listed: EventRow[]; leftOut: EventRow[] }>;

/** Its opening counts all the events, even where only the first `mostEvents` follow. */
export async function composeBulletin(
  context: Context,
  { fromUs, toUs, withPhases, listed, leftOut }: Contents,
  mostEvents = Infinity,
): Promise<ReportDocument> {
  const { campaign } = context;
  const { name, isMadeUp } = aboutOf(campaign);
  const entries = entriesOf(campaign, listed.slice(0, mostEvents));
  const count = (rows: EventRow[], wanted: EventRow['status']): number =>
    rows.filter(({ status }) => status === wanted).length;
  const located = listed.filter(({ origin }) => origin);
  const map = {
    kind: 'map',
    events: locatedEvents(located),
    stations: campaign.all(stations),
  } as const;
  const chapters = [
    {
      title: common.events,
      blocks: [...(located.length > 0 ? figure(said.map, 400, map) : []), ...eventsTable(entries)],
    },
    { title: said.phases, blocks: withPhases ? await phaseBlocks(context, entries) : [] },
  ];
  return {
    title: name,
    subtitle: said.subtitle(formatTime(Date.now() * 1000, 0).slice(0, 10), PROGRAM_VERSION),
    opening: [
      ...(isMadeUp ? [MADE_UP] : []),
      facts(
        [said.from, fromUs === null ? said.first : secondOf(fromUs)],
        [said.to, toUs === null ? said.last : secondOf(toUs)],
        [common.events, said.tally(count(listed, 'confirmed'), count(listed, 'automatic'))],
        [said.leftOut, said.leftOutTally(count(leftOut, 'rejected'), count(leftOut, 'automatic'))],
      ),
      ...staleWarning(located.filter(({ isStale }) => isStale).length, located.length),
      paragraph(said.key),
      ...(withPhases ? [paragraph(said.phaseKey)] : []),
    ],
    chapters: chapters.filter(({ blocks }) => blocks.length > 0),
  };
}

/** Not rounded, or the end of a day would read as the next. */
function secondOf(timeUs: number): string {
  return formatTime(Math.floor(timeUs / 1e6) * 1e6, 0);
}

async function phaseBlocks({ campaign, signal }: Context, entries: Entry[]): Promise<Block[]> {
  const requireUnchanged = guardInputs(() => campaign.revision);
  const phasesOf = phaseReader(campaign);
  const blocks: Block[] = [];
  for (const [at, some] of chunked(entries, AT_A_TIME).entries()) {
    if (at > 0) await setImmediate();
    signal.throwIfAborted();
    requireUnchanged();
    blocks.push(...some.flatMap((entry) => eventBlocks(entry, phasesOf(entry.id))));
  }
  return blocks;
}
