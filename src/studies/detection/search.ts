import { badClocks } from '#campaign/association/method/clocks';
import { pieceMarginsS } from '#campaign/association/method/detect';
import type { Context } from '#campaign/command';
import type { LocatorSetup } from '#campaign/location/method/locator';
import { methodStamp, stationsStamp } from '#campaign/location/staleness';
import type { Finding } from '#campaign/records/method/finding';
import { withGrids } from '#campaign/travel-time/time-grids';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { SpanIndex } from '#core/span-index';
import { widened, type TimeSpan } from '#core/spans';
import { extent } from '#core/statistics';
import type { Text } from '#core/text';
import { addSeconds, formatIso } from '#core/time';
import { digest } from '#store/stamps';
import { hoursOf, type Archive } from './archive';
import type { SearchedHour } from './collections';
import { actions, problems } from './method/messages';
import { describeNotes } from './method/notes';
import { clearEvents, distinctTemplates, templateSpan, type Candidate } from './method/templates';
import type { Given, Searched } from './search-hour';
import { detectionTasks } from './task-areas';

export type Job = Pick<Context, 'pool' | 'signal' | 'report'>;

/** Where a search keeps each hour as it ends: in a campaign, or in memory and a journal. */
export type Ledger = Readonly<{
  /** Whether that hour was searched with the same inputs, and what it gave is kept. */
  has(hour: Marked): boolean;
  keep(hour: SearchedHour, found: Finding[]): void;
}>;

type Marked = Pick<SearchedHour, 'id' | 'stamp'>;
type Hour = Marked & Readonly<{ span: TimeSpan }>;

const NOTHING_GIVEN: Given = { picks: [], watches: [] };
/** Each thread holds an hour of the network, so this bounds the memory on a machine of many cores. */
const MOST_AT_ONCE = 4;
const TEMPLATE_BATCH_US = 900e6;
/** An event whose waves reach the first record may have begun this long before it. */
const LEAD_S = 20;

export function hoursToPick(archive: Archive, setup: LocatorSetup, given = NOTHING_GIVEN): Hour[] {
  const { stations, model, settings } = setup;
  const method = [stationsStamp(stations), methodStamp(model, settings), digest(given)];
  const picked = given.picks.map(({ timeUs }) => ({ fromUs: timeUs, toUs: timeUs + 1 }));
  return marked('picks', [...archive.spans, ...given.watches, ...picked], archive, method);
}

/** Picks, associates and locates, an hour at a time. */
export async function searchByPicks(
  job: Job,
  archive: Archive,
  bare: LocatorSetup,
  ledger: Ledger,
  given = NOTHING_GIVEN,
): Promise<void> {
  const { pool, signal } = job;
  const setup = await withGrids(pool, bare, null, signal);
  const marginS = Math.max(...Object.values(pieceMarginsS(setup)));
  const picks = new SpanIndex(given.picks, ({ timeUs }) => [timeUs, timeUs]);
  const watches = new SpanIndex(given.watches, ({ fromUs, toUs }) => [fromUs, toUs]);
  await inTurn(job, actions.picking, hoursToPick(archive, bare, given), ledger, (span) => {
    const read = widened(span, 2 * marginS);
    const near = {
      picks: picks.overlapping(read.fromUs, read.toUs),
      watches: watches.overlapping(read.fromUs, read.toUs),
    };
    const input = { setup, span, requests: archive.requestsWithin(read), given: near };
    return pool.run(detectionTasks, 'searchHour', input, { signal });
  });
}

/** Cuts templates from the clearest of the events, and slides them along every hour. */
export async function searchByTemplates(
  job: Job,
  archive: Archive,
  bare: LocatorSetup,
  ledger: Ledger,
  events: readonly Candidate[],
): Promise<{ templateCount: number; warnings: Problem[] }> {
  const { pool, signal, report } = job;
  report({ fraction: null, label: actions.matching });
  const clear = clearEvents(events);
  const batches = groupBy(clear, ({ origin }) => Math.floor(origin.timeUs / TEMPLATE_BATCH_US));
  const inputs = [...batches.values()].map((candidates) => {
    const ends = candidates.map(templateSpan).flatMap(({ fromUs, toUs }) => [fromUs, toUs]);
    const [fromUs, toUs] = extent(ends);
    return { candidates, requests: archive.requestsWithin({ fromUs, toUs }) };
  });
  const options = { signal, mostAtOnce: MOST_AT_ONCE };
  const cut = (await pool.map(detectionTasks, 'loadTemplates', inputs, options)).flat();
  const templates = distinctTemplates(
    clear.flatMap(({ id }) => cut.filter((one) => one.id === id)),
  );
  if (templates.length === 0) return { templateCount: 0, warnings: [problems.noTemplates] };
  const setup = await withGrids(pool, bare, null, signal);
  const method = templates.map(({ windows }) =>
    windows.map(({ pick, channel, size }) => [pick.timeUs, channel, size]),
  );
  await inTurn(
    job,
    actions.matching,
    marked('templates', archive.spans, archive, method),
    ledger,
    (span) => {
      const input = {
        setup,
        span,
        templates,
        requests: archive.requestsWithin(widened(span, 300)),
      };
      return pool.run(detectionTasks, 'matchHour', input, { signal });
    },
  );
  return { templateCount: templates.length, warnings: [] };
}

/** All that the records and the hours searched have to say, each thing once. */
export function problemsOf(archive: Archive, hours: readonly SearchedHour[]): Problem[] {
  const all = [
    ...badClocks(hours.flatMap(({ lags }) => lags)).map(({ problem }) => problem),
    ...archive.remarks(),
    ...describeNotes([...archive.gaps(), ...hours.flatMap(({ notes }) => notes)]),
    ...hours.flatMap(({ warnings }) => warnings),
  ];
  return [...new Map(all.map((one) => [`${one.place?.file} ${one.text.en}`, one])).values()];
}

function marked(
  pass: string,
  spans: readonly TimeSpan[],
  archive: Archive,
  method: unknown,
): Hour[] {
  const stamp = digest(method);
  const own = new Set(hoursOf(spans).map(({ fromUs }) => fromUs));
  return hoursOf(spans).map(({ fromUs, toUs }) => ({
    id: `${pass} ${formatIso(fromUs, 0)}`,
    stamp: digest([stamp, archive.stampOf({ fromUs, toUs })]),
    span: { fromUs: own.has(2 * fromUs - toUs) ? fromUs : addSeconds(fromUs, -LEAD_S), toUs },
  }));
}

/** Several hours run at once, but are kept in order, so that any number of threads gives one catalogue. */
async function inTurn(
  { pool, signal, report }: Job,
  label: Text,
  hours: readonly Hour[],
  ledger: Ledger,
  work: (span: TimeSpan) => Promise<Searched>,
): Promise<void> {
  const open = hours.filter((hour) => !ledger.has(hour));
  const running: Promise<Searched>[] = [];
  const lanes = Math.min(pool.threads, MOST_AT_ONCE);
  for (const [at, { id, stamp }] of open.entries()) {
    report({ fraction: at / open.length, label });
    for (const { span } of open.slice(at + running.length, at + lanes)) {
      running.push(work(span));
      // Only the first failure is told.
      running[running.length - 1].catch(() => {});
    }
    const { found, ...remarks } = await running.shift()!;
    signal.throwIfAborted();
    ledger.keep({ id, stamp, ...remarks }, found);
  }
}
