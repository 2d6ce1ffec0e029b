import type { Context } from '#campaign/command';
import { withGrids } from '#campaign/travel-time/time-grids';
import { chunked, groupBy } from '#core/lists';
import { InputError, type Problem } from '#core/problem';
import type { Written } from '#formats/text/source';
import type { Archive } from './archive';
import type { HypoddFile } from './formats/write';
import { actions, problems } from './messages';
import type { Relocation } from './method/relocate';
import type { RelocationSettings } from './method/settings';
import { joinStations, type Correlated, type Family } from './method/waveforms/correlate';
import type { Onsets } from './method/waveforms/onsets';
import { spanAround } from './method/waveforms/snippets';
import { relocationTasks } from './task-areas';
import type { RecordingRequest, RelocationRequest } from './tasks';

export type Job = Pick<Context, 'pool' | 'signal' | 'report'>;

/** All that a relocation is made from, in a campaign or from files. */
export type Given = Omit<RelocationRequest, 'measured'> & Readonly<{ archive: Archive | null }>;

/** With the waveforms correlated, and a block model's grids solved. */
export type Prepared = Readonly<{
  request: RelocationRequest;
  families: Family[];
  warnings: Problem[];
}>;

export function checkSettings({ lowHz, highHz }: RelocationSettings): void {
  if (lowHz >= highHz) throw new InputError(problems.emptyBand);
}

export async function prepare(job: Job, { archive, ...given }: Given): Promise<Prepared> {
  checkSettings(given.settings);
  const readings = given.files.length > 0 || archive ? null : given.events;
  const request = { ...given, setup: await withGrids(job.pool, given.setup, readings, job.signal) };
  if (!archive?.stations.length) return { request, families: [], warnings: [] };
  const { pool, signal, report } = job;
  const { settings } = given;
  report({ fraction: 0, label: actions.correlating });
  const planned = { ...request, recorded: archive.stations };
  const { pairs, stations } = await pool.run(relocationTasks, 'planCorrelation', planned, {
    signal,
  });
  const found: (Correlated & { station: number })[][] = [];
  const faults: Problem[][] = [];
  // A few stations at a time, since the samples from files are copied for each.
  for (const some of chunked(stations, 2 * pool.threads)) {
    const inputs = some.map(({ code, onsets }) => ({
      ...{ settings, pairs },
      items: requestsAt(archive, code, onsets),
    }));
    const results = await pool.map(relocationTasks, 'correlate', inputs, { signal });
    results.forEach((result, at) => {
      found.push(result.found.map((one) => ({ ...one, station: some[at].station })));
      faults.push(result.faults);
    });
    report({ fraction: found.length / stations.length, label: actions.correlating });
  }
  const tried = found.flat();
  const { measured, families } = joinStations(given.events.length, pairs, tried);
  const unlisted = archive.stations.filter((code) => !stations.some((one) => one.code === code));
  const warnings = [
    ...(measured.pairs.length === 0 ? [problems.nothingCorrelates(tried.length)] : []),
    ...unlisted.map(problems.recordsOfUnlisted),
    ...[...groupBy(faults.flat(), ({ code }) => code).values()].map((alike) =>
      problems.windowsLeftOut(alike.length, alike[0]),
    ),
  ];
  return { request: { ...request, measured }, families, warnings };
}

export function requestsAt(
  archive: Archive,
  station: string,
  onsets: readonly Onsets[],
): RecordingRequest[] {
  return onsets
    .map((one) => ({ ...one, requests: archive.requests(station, spanAround(one)) }))
    .filter(({ requests }) => requests.length > 0);
}

export async function solve(
  { pool, signal, report }: Job,
  { request, warnings }: Prepared,
): Promise<Relocation> {
  const onProgress = (fraction: number): void => report({ fraction, label: actions.relocating });
  onProgress(0);
  const found = await pool.run(relocationTasks, 'solve', request, { signal, onProgress });
  return { ...found, warnings: [...found.warnings, ...warnings] };
}

export function writeForHypodd(
  { pool, signal }: Job,
  { request }: Prepared,
  wanted: readonly HypoddFile[],
): Promise<Written[]> {
  return pool.run(relocationTasks, 'writeForHypodd', { ...request, wanted }, { signal });
}
