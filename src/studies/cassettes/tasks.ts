import { readStored, type RecordSource } from '#campaign/records/load-sensor';
import { findClipping } from '#campaign/records/method/clipping';
import { applyMends } from '#campaign/records/method/mends';
import { groupBy } from '#core/lists';
import { attempt } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { addSeconds, secondsBetween } from '#core/time';
import { traceEndUs, type Trace } from '#core/trace';
import type { Layout } from '#formats/cassette/layout';
import { proposeLayouts } from '#formats/cassette/propose/propose';
import { STAND_IN_YEAR } from '#formats/cassette/propose/stamps';
import { MAX_DUMP_BYTES, readDump, type DumpFacts } from '#formats/cassette/read';
import { decodeHead } from '#formats/text/decode';
import { loadSource } from '#formats/text/load-source';
import { looksLikeEarthquake } from './method/earthquake';

export { makeDemoCassette } from './method/made-up-cassette';

type File = Readonly<{ name: string; path: string; sizeBytes: number }>;
type Dump = Readonly<{ file: File; layout: Layout; facts: DumpFacts }>;

const PREVIEW_SAMPLES = 6000;
const PREVIEW_TRIES = 5;
const PREVIEW_BYTES = 256;
const PREVIEW_LINES = 12;
const HEAD_BYTES = 4096;
const MOST_PROPOSALS = 3;
/** A proposal is previewed on this much of the dump. */
const PROPOSAL_BYTES = 400_000;

export async function isTextDump(file: File): Promise<boolean> {
  const { bytes } = await loadSource(file, MAX_DUMP_BYTES);
  return decodeHead(bytes.subarray(0, HEAD_BYTES)) !== null;
}

/** The dump's first bytes or lines, and what the layout makes of it, or why it makes nothing. */
export async function previewDump({ file, layout, facts, trigger }: Dump & { trigger?: number }) {
  const source = await loadSource(file, MAX_DUMP_BYTES);
  const { value, problem } = attempt(() => readDump(source, layout, facts));
  const triggers = value?.triggers ?? [];
  const wanted =
    trigger ??
    triggers.slice(0, PREVIEW_TRIES).findIndex(({ traces }) => looksLikeEarthquake(headOf(traces)));
  const shownTrigger = Math.max(0, Math.min(wanted, triggers.length - 1));
  const lines = (decodeHead(source.bytes.subarray(0, HEAD_BYTES)) ?? '').split(/\r\n?|\n/);
  return {
    bytes: [...source.bytes.subarray(layout.fileHeaderBytes).subarray(0, PREVIEW_BYTES)],
    lines: lines.slice(0, PREVIEW_LINES).map((line) => line.slice(0, 200)),
    problem: problem ?? null,
    warnings: value?.warnings ?? [],
    triggers: triggers.map(({ traces, isTimed }) => ({
      startUs: isTimed ? traces[0].startUs : null,
      lengthS: secondsBetween(traces[0].startUs, traceEndUs(traces[traces.length - 1])),
    })),
    shownTrigger,
    traces: headOf(triggers[shownTrigger]?.traces ?? []).map(withPlainSamples),
  };
}

/** The best few layouts that read differently, each with an early trigger as it reads that. */
export async function proposeForDump({ file, layout, facts }: Dump) {
  const { name, bytes } = await loadSource(file, MAX_DUMP_BYTES);
  const start = { name, bytes: bytes.subarray(0, PROPOSAL_BYTES) };
  const dated = { ...facts, year: facts.year ?? STAND_IN_YEAR };
  const shown = proposeLayouts(bytes, layout).flatMap((proposal) => {
    const triggers = attempt(() => readDump(start, proposal.layout, dated)).value?.triggers;
    if (!triggers) return [];
    const heads = triggers.slice(0, PREVIEW_TRIES).map(({ traces }) => headOf(traces));
    const traces = (heads.find((one) => looksLikeEarthquake(one)) ?? heads[0]).map(
      withPlainSamples,
    );
    return { ...proposal, startUs: triggers[0].isTimed ? traces[0].startUs : null, traces };
  });
  const alike = groupBy(shown, ({ traces }) => JSON.stringify(traces));
  return [...alike.values()].slice(0, MOST_PROPOSALS).map(([first]) => first);
}

function withPlainSamples(trace: Trace) {
  return { ...trace, samples: [...trace.samples] };
}

function headOf(traces: readonly Trace[]): Trace[] {
  return traces.flatMap((trace) => {
    const [{ startUs, samplingRateHz }] = traces;
    return cutTrace(trace, startUs, addSeconds(startUs, PREVIEW_SAMPLES / samplingRateHz)) ?? [];
  });
}

export async function splitDump({ file, layout, facts }: Dump) {
  const { triggers, warnings } = readDump(await loadSource(file, MAX_DUMP_BYTES), layout, facts);
  return {
    triggers: triggers.map((one) => ({ ...one, isNoise: !looksLikeEarthquake(one.traces) })),
    warnings,
  };
}

/** What the original calls the channels that clipped. Mends come first: a spike is no limit. */
export async function clippedChannels(source: RecordSource): Promise<string[]> {
  const { traces } = await readStored(source);
  const mended = traces.map((trace) => applyMends(trace, source.record.mends ?? []));
  return mended.filter(({ samples }) => findClipping(samples).length > 0).map(({ id }) => id);
}
