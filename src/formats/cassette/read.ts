import type { Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { traceId, type Samples, type Trace } from '#core/trace';
import { decodeText } from '../text/decode';
import type { Source } from '../text/source';
import { Findings } from '../waveform/findings';
import { readBinaryBlocks } from './binary';
import { SKIPPED, type Block, type Layout } from './layout';
import { problems } from './messages';
import { readTextBlocks } from './text';

/** Some hundred cassettes' worth. */
export const MAX_DUMP_BYTES = 50_000_000;
const MOST_TRIGGERS = 2000;

/** What the field card adds to a dump. `startUs` times one that has no stamps. */
export type DumpFacts = Readonly<{ station: string; year: number | null; startUs: TimeUs | null }>;

/** One run of the recorder, on its own clock. Without `isTimed` its start is only a placeholder. */
export type DumpTrigger = Readonly<{ traces: Trace[]; isTimed: boolean }>;

type Run = { startUs: TimeUs; isTimed: boolean; blocks: Block[]; frames: number };

/** Splits a dump into triggers wherever a time stamp does not follow from the samples before it. */
export function readDump(
  source: Source,
  layout: Layout,
  facts: DumpFacts,
): { triggers: DumpTrigger[]; warnings: Problem[] } {
  const findings = new Findings(source.name);
  const named = layout.channels.filter((name) => name !== SKIPPED);
  if (named.length === 0 || new Set(named).size < named.length)
    throw findings.refusal(problems.badChannels);
  const { blocks, resolutionS } =
    layout.kind === 'text'
      ? readTextBlocks(decodeText(source), layout, facts.year, findings)
      : readBinaryBlocks(source.bytes, layout, facts.year, findings);
  if (resolutionS !== null && blocks.length > 0 && blocks.every(({ startUs }) => startUs === null))
    findings.warn(problems.noStamps);
  const runs =
    resolutionS === null
      ? cutEvenly(blocks, layout, facts.startUs, findings)
      : joinByStamps(blocks, layout, resolutionS, findings);
  if (runs.length > MOST_TRIGGERS) throw findings.refusal(problems.tooManyTriggers(MOST_TRIGGERS));
  const triggers = runs
    .map((run) => ({ traces: tracesOf(run, layout, facts.station), isTimed: run.isTimed }))
    .filter(({ traces }) => traces.length > 0);
  if (triggers.length === 0) throw findings.firstRefusal(problems.noSamples);
  return { triggers, warnings: findings.list() };
}

function framesOf({ columns }: Block): number {
  return columns[0].length;
}

function joinByStamps(
  blocks: Block[],
  layout: Layout,
  resolutionS: number,
  findings: Findings,
): Run[] {
  const { samplingRateHz, kind } = layout;
  const toleranceS = Math.max(resolutionS, 1.5 / samplingRateHz);
  const runs: Run[] = [];
  let stamped = { startUs: 0, frames: 0 };
  blocks.forEach((block, index) => {
    const run = runs.at(-1);
    // From the last sound stamp, so that a rate a little off its nominal value does not add up.
    const isDue = (timeUs: TimeUs | null | undefined, moreFrames: number): boolean =>
      typeof timeUs === 'number' &&
      !!run?.isTimed &&
      Math.abs(
        secondsBetween(stamped.startUs, timeUs) - (stamped.frames + moreFrames) / samplingRateHz,
      ) <= toleranceS;
    const isOnTime = isDue(block.startUs, 0);
    const isBridged = !isOnTime && isDue(blocks[index + 1]?.startUs, framesOf(block));
    const line = kind === 'text' ? block.at : undefined;
    if (isBridged) findings.warn(problems.stampBridged(line ? null : block.at), line);
    else if (block.startUs === null && run?.isTimed !== false)
      findings.warn(problems.stampLost(line ? null : block.at), line);
    if (!run || !(isOnTime || isBridged || (block.startUs === null && !run.isTimed))) {
      const afterUs = run ? addSeconds(run.startUs, run.frames / samplingRateHz + 1) : 0;
      runs.push({
        startUs: block.startUs ?? afterUs,
        isTimed: block.startUs !== null,
        blocks: [],
        frames: 0,
      });
    }
    if (!isBridged && block.startUs !== null) stamped = { startUs: block.startUs, frames: 0 };
    stamped.frames += framesOf(block);
    runs[runs.length - 1].blocks.push(block);
    runs[runs.length - 1].frames += framesOf(block);
  });
  return runs;
}

/** Only the first trigger has a known start, since the waits between them are not on the tape. */
function cutEvenly(
  blocks: Block[],
  layout: Layout,
  startUs: TimeUs | null,
  findings: Findings,
): Run[] {
  const { samplingRateHz, triggerLengthS, channels } = layout;
  const columns = channels.map((_, channel) => joined(blocks, channel));
  const total = columns[0].length;
  const each = Math.max(
    1,
    triggerLengthS === null ? total : Math.round(triggerLengthS * samplingRateHz),
  );
  if (total / each > MOST_TRIGGERS) throw findings.refusal(problems.tooManyTriggers(MOST_TRIGGERS));
  return Array.from({ length: Math.ceil(total / each) }, (_, index) => {
    const own = columns.map((column) => column.subarray(index * each, (index + 1) * each));
    return {
      startUs: addSeconds(startUs ?? 0, (index * each) / samplingRateHz),
      isTimed: index === 0 && startUs !== null,
      blocks: [{ startUs: null, columns: own, at: 0 }],
      frames: own[0].length,
    };
  });
}

function joined(blocks: readonly Block[], channel: number): Float64Array {
  const samples = new Float64Array(sum(blocks.map(framesOf)));
  let filled = 0;
  for (const block of blocks) {
    samples.set(block.columns[channel], filled);
    filled += framesOf(block);
  }
  return samples;
}

/** Lost samples leave a gap. */
function tracesOf(
  { startUs, blocks }: Run,
  { channels, samplingRateHz }: Layout,
  station: string,
): Trace[] {
  return channels.flatMap((channel, index) => {
    if (channel === SKIPPED) return [];
    const all = joined(blocks, index);
    const traces: Trace[] = [];
    for (let first = 0, end = 0; first < all.length; first = ++end) {
      while (end < all.length && !Number.isNaN(all[end])) end++;
      if (end === first) continue;
      traces.push({
        id: traceId({ station, channel }),
        startUs: addSeconds(startUs, first / samplingRateHz),
        samplingRateHz,
        samples: asCounts(all.subarray(first, end)),
      });
    }
    return traces;
  });
}

function asCounts(samples: Float64Array): Samples {
  return samples.every((value) => value === (value | 0)) ? new Int32Array(samples) : samples;
}
