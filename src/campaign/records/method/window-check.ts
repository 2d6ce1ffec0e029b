import { InputError, type Problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { spansBetween, spansWithin, widened, type TimeSpan } from '#core/spans';
import { extent } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { sampleIndexAt, sampleTimeUs, traceEndUs, type Samples, type Trace } from '#core/trace';
import { findClipping, smallestStep } from './clipping';
import { faultProblems as problems } from './fault-messages';
import { applyMends, type Mend } from './mends';
import { findPadding, heldRuns, withoutRuns, type Run } from './padding';
import { isPaper, paperFault, unsureParts } from './paper-check';
import { findMends } from './spikes';

/** A trace with what the loader knows of it. */
export type RecordTrace = Trace &
  Readonly<{
    /** The analyst's word on clipping, which overrules the samples. */
    clipVerdict?: boolean;
    /** Where the analyst has turned down the mend of a spike. */
    notSpikesUs?: readonly TimeUs[];
    /** Its file and its response disagree on where it points. */
    orientationDoubt?: Problem;
  }>;

/** Where two hold, the earlier one is named: it may be the cause of the other. */
export const FAULT_KINDS = [
  'band',
  'unsure',
  'dead',
  'padding',
  'gap',
  'clipping',
  'spike',
] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

/** `spans` are where in the window it lies, in order. */
export type Fault = Readonly<{ spans: TimeSpan[]; problem: Problem }>;
export type Faults = Readonly<Partial<Record<FaultKind, Fault>>> &
  Readonly<{
    /** What would bridge the spikes. */
    mends: Mend[];
  }>;

/** What a method is about to read. */
export type Use = Readonly<{
  window: TimeSpan;
  highHz?: number;
  /** A spike is weighed against the signal this near to it, and not against the whole window. */
  spikeReachS?: number;
  /** Spares the search for clipping or spikes where they are not among these. */
  kinds?: readonly FaultKind[];
}>;

const CHANCE_SAMPLES = 6;
/** A converter with nothing connected still toggles its last bit. */
const DEAD_COUNTS = 2;
/** A spike matters once it adds this share to the power of the steps between samples. */
const SPIKE_SHARE = 0.25;
/** The samples beyond a window that a spike at its edge is told by. */
const SPIKE_MARGIN = 20;
const LEAST_RESTING_SAMPLES = 20;

/**
 * The one check that every method makes of what it reads of a channel, given as its traces. It says
 * what is wrong and where; the method then refuses, shortens its window or warns.
 */
export function checkWindow(channel: readonly RecordTrace[], use: Use): Faults {
  const { window, highHz, kinds = FAULT_KINDS } = use;
  const [{ id }] = channel;
  const fault = (spans: TimeSpan[], say: (id: string, spans: TimeSpan[]) => Problem) =>
    spans.length > 0 ? { spans, problem: say(id, spans) } : undefined;
  const ofPaper = (asked: Parameters<typeof paperFault>[1], spans: TimeSpan[]) => {
    const [problem] = channel.flatMap((trace) => paperFault(trace, asked) ?? []);
    return problem && { spans, problem };
  };
  const held = channel.filter((trace) => cut(trace, window));
  const padded = held.map((trace) => ({ trace, runs: paddingOf(trace) }));
  const pieces = padded.flatMap(({ trace, runs }) => withoutRuns(trace, runs));
  const padding = padded.flatMap(({ trace, runs }) => runs.map((run) => spanOf(trace, run)));
  const recorded = channel.map((trace) =>
    widened({ fromUs: trace.startUs, toUs: traceEndUs(trace) }, 0.75 / trace.samplingRateHz),
  );
  const isDead = held.length > 0 && held.every((trace) => isFlat(cut(trace, window)!.samples));
  const spikes = kinds.includes('spike') ? pieces.flatMap((piece) => spikesIn(piece, use)) : [];
  const unsure = channel.flatMap((trace) => unsureParts(trace, window));
  return {
    band: ofPaper({ highHz }, [window]),
    unsure: ofPaper({ window }, spansWithin(unsure, window)),
    dead: fault(isDead ? [window] : [], problems.dead),
    padding: fault(spansWithin(padding, window), problems.padding),
    gap: fault(spansBetween(recorded, window), problems.gap),
    clipping: fault(
      kinds.includes('clipping') ? pieces.flatMap((piece) => clipsIn(piece, window)) : [],
      problems.clipping,
    ),
    spike: fault(
      spikes.map(({ span }) => span),
      problems.spike,
    ),
    mends: spikes.map(({ mend }) => mend),
  };
}

export function problemsAmong(faults: Faults, kinds: readonly FaultKind[]): Problem[] {
  return FAULT_KINDS.flatMap((kind) => (kinds.includes(kind) && faults[kind]?.problem) || []);
}

export function refuseFaults(faults: Faults, kinds: readonly FaultKind[]): void {
  const [problem] = problemsAmong(faults, kinds);
  if (problem) throw new InputError(problem);
}

/** Padding is a gap that was filled, so this opens it again. */
export function unpadded<Piece extends Trace>(trace: Piece): Piece[] {
  return withoutRuns(trace, paddingOf(trace));
}

/** When the signal first stays below one count for a second; null if it never does. */
export function firstRestUs(trace: Trace): TimeUs | null {
  const least = Math.max(LEAST_RESTING_SAMPLES, trace.samplingRateHz) + 1;
  const [run] = isPaper([trace]) ? [] : heldRuns(trace.samples, least);
  return run ? sampleTimeUs(trace, run.first) : null;
}

function isFlat(samples: Samples): boolean {
  const [least, greatest] = extent(samples);
  return (
    !(greatest > least) || (greatest - least <= DEAD_COUNTS && samples.every(Number.isInteger))
  );
}

/** A tracing is padded only where it is masked, and may be level anywhere. */
function paddingOf(trace: Trace): readonly Run[] {
  return isPaper([trace]) ? [] : findPadding(trace);
}

function clipsIn(trace: RecordTrace, window: TimeSpan): TimeSpan[] {
  const part = cut(trace, window);
  if (!part || trace.clipVerdict === false) return [];
  const found = findClipping(part.samples, smallestStep(trace.samples));
  const runs = found.length > 0 && isOutgrown(part, trace) ? [] : found;
  const tops = runs.flatMap(({ first, end }) => [...part.samples.subarray(first, end)]);
  // Noise can level a few samples of one slow crest, but it does not make them equal.
  if (tops.length > CHANCE_SAMPLES || new Set(tops).size < tops.length - 1)
    return runs.map((run) => spanOf(part, run));
  // The analyst has marked clipping that the samples do not show, so it may be anywhere.
  const isUnseen = trace.clipVerdict && findClipping(trace.samples).length === 0;
  return isUnseen ? [{ fromUs: part.startUs, toUs: traceEndUs(part) }] : [];
}

/** Level crests are no limit of the recorder if the record swings far wider elsewhere. */
function isOutgrown(part: Trace, whole: Trace): boolean {
  const [least, greatest] = extent(part.samples);
  const margin = (greatest - least) / 4;
  const count = (isBeyond: (value: number) => boolean): number =>
    whole.samples.filter(isBeyond).length;
  const counts = [
    count((value) => value < least - margin),
    count((value) => value > greatest + margin),
  ];
  return Math.min(...counts) > CHANCE_SAMPLES;
}

function spikesIn(trace: RecordTrace, { window, spikeReachS }: Use) {
  const sampleS = 1 / trace.samplingRateHz;
  const part = cut(trace, widened(window, SPIKE_MARGIN * sampleS));
  if (!part) return [];
  const mends = findMends(part).filter(
    ({ timeUs }) => !trace.notSpikesUs?.some((atUs) => Math.abs(atUs - timeUs) < 0.5e6 * sampleS),
  );
  const mended = applyMends(part, mends);
  return mends.flatMap((mend) => {
    const first = Math.round(sampleIndexAt(part, mend.timeUs));
    const span = spanOf(part, { first, end: first + mend.values.length });
    if (span.toUs < window.fromUs || span.fromUs > window.toUs) return [];
    const own = widened(span, 1.5 * sampleS);
    const around = spikeReachS === undefined ? window : widened(span, spikeReachS);
    const added = stepPower(part, own) - stepPower(mended, own);
    return added >= SPIKE_SHARE * stepPower(mended, around) ? [{ mend, span }] : [];
  });
}

function stepPower(trace: Trace, span: TimeSpan): number {
  const samples = cut(trace, span)?.samples ?? [];
  let power = 0;
  for (let at = 1; at < samples.length; at++) power += (samples[at] - samples[at - 1]) ** 2;
  return power;
}

function spanOf(trace: Trace, { first, end }: Run): TimeSpan {
  return { fromUs: sampleTimeUs(trace, first), toUs: sampleTimeUs(trace, end - 1) };
}

function cut(trace: Trace, { fromUs, toUs }: TimeSpan): Trace | null {
  return cutTrace(trace, fromUs, toUs);
}
