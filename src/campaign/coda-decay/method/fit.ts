import { attempt, InputError, type Problem } from '#core/problem';
import { fitLine, type LineFit } from '#core/statistics';
import { damageProblems, type DamageKind } from './damage';
import { problems } from './messages';
import { CODA_MODELS, type Coda, type CodaMethod } from './models';
import { startLapseS, type CodaWindow } from './window';

/** Q grows with the window, so studies compare these three. */
export const USUAL_WINDOWS_S = [12, 15, 20] as const;

const LEAST_SAMPLES = 4;
/** Times in tables are rounded, so a sample this close to a window's edge is on it. */
const EDGE_S = 0.006;
/** With a greater share of its window damaged, a fit is of quality B at best, or is refused. */
const MOST_DAMAGED = { forA: 0.25, forAny: 0.5 };
/** What is left of a damaged window is of quality C if it gives Q a greater relative error. */
const MOST_ERROR = 0.25;
/**
 * A coda that grows by more standard errors than this holds something else, such as a second event.
 * The limits are our own. Running averages leave few independent samples and so an unsure error,
 * and every chance rise that is turned away lowers a mean Q.
 */
const MOST_GROWTH = { ofSamples: 3, ofAverages: 6 };

export type CodaQuality = 'A' | 'B' | 'C';

export type CodaEstimate = Readonly<{
  /** In seconds. Times the frequency of a filtered record, it is Q. */
  qOverF: number;
  /** One standard error, from that of the slope. */
  qOverFError: number;
  /** Positive for Sato's line, negative for Aki and Chouet's. */
  correlation: number;
  quality: CodaQuality;
  /** Of the ordinates about the line. */
  rmsMisfit: number;
  sampleCount: number;
  /** Lapse times of the first and last sample used. */
  fromS: number;
  toS: number;
  /** Damaged samples of the window, which were not used. Absent if there are none. */
  leftOutCount?: number;
}>;

export type CodaFit = Readonly<{
  estimate: CodaEstimate;
  line: LineFit;
  x: number[];
  y: number[];
  /** Where the damaged samples would lie, and what their loss means. */
  leftOut?: Readonly<{ points: { x: number; y: number; kind: DamageKind }[]; warning: Problem }>;
}>;

/** A slope that is within chance of zero, on the side of growth. It gives no Q, but belongs in a mean. */
export type FlatSlope = Readonly<{
  /** Zero or negative. */
  fOverQ: number;
  fOverQError: number;
  toS: number;
}>;
export type FlatFit = Readonly<{ flat: FlatSlope }>;

export function codaQuality(correlation: number): CodaQuality {
  const strength = Math.abs(correlation);
  if (strength > 0.75) return 'A';
  return strength >= 0.6 ? 'B' : 'C';
}

/** Fits one model over one window, or refuses with the reason. */
export function fitCoda(coda: Coda, window: CodaWindow): CodaFit {
  return withQ(fitDecay(coda, window));
}

export function withQ<Fit extends CodaFit>(fit: Fit | FlatFit): Fit {
  if ('flat' in fit) throw new InputError(problems.codaIsFlat);
  return fit;
}

/** Damage took so much of the window that what is left cannot be trusted, even in a mean. */
export function isSpoilt({ quality, sampleCount, leftOutCount = 0 }: CodaEstimate): boolean {
  return quality === 'C' && leftOutCount > MOST_DAMAGED.forA * (sampleCount + leftOutCount);
}

/** As `fitCoda`, but a flat coda gives its slope. */
export function fitDecay(given: Coda, window: CodaWindow): CodaFit | FlatFit {
  const coda = { ...given, spreading: window.spreading };
  const samples = samplesInWindow(coda, window);
  const isDamaged = samples.some((index) => coda.damage?.[index]);
  return (isDamaged ? fitSoundSamples : fitSamples)(coda, window.method, samples);
}

function fitSoundSamples(
  coda: Coda,
  method: CodaMethod,
  samples: readonly number[],
): CodaFit | FlatFit {
  const { lapseS, amplitudes, damage = [] } = coda;
  const model = CODA_MODELS[method];
  const points = samples.flatMap((index) => {
    const [kind, x] = [damage[index], model.abscissa(lapseS[index], coda)];
    return kind ? [{ x, y: model.ordinate(lapseS[index], amplitudes[index], coda), kind }] : [];
  });
  const [kinds, share] = [points.map(({ kind }) => kind), points.length / samples.length];
  const sound = samples.filter((index) => !damage[index]);
  const { value: fit, problem } = attempt(() => fitSamples(coda, method, sound));
  // Few rows may fail to decay by chance alone.
  const lacksQ = fit ? 'flat' in fit : problem === problems.codaGrows;
  const isTooFew = sound.length < LEAST_SAMPLES || (lacksQ && share > MOST_DAMAGED.forA);
  if (share > MOST_DAMAGED.forAny || isTooFew)
    throw new InputError(damageProblems.tooLittleSound(kinds, samples.length));
  if (problem) throw new InputError(problem);
  if ('flat' in fit) return fit;

  const { qOverF, qOverFError, quality: earned } = fit.estimate;
  const capped = share > MOST_DAMAGED.forA && earned === 'A' ? 'B' : earned;
  const quality = qOverFError > MOST_ERROR * qOverF ? 'C' : capped;
  const warning = damageProblems.leftOut(
    kinds,
    samples.length,
    quality === earned ? null : quality,
  );
  const estimate = { ...fit.estimate, quality, leftOutCount: points.length };
  return { ...fit, estimate, leftOut: { points, warning } };
}

/**
 * Fits one model to the samples with those indices, all of them after S. Where they are running
 * averages, `overlap` of them count as one in the error.
 */
export function fitSamples(
  coda: Coda,
  method: CodaMethod,
  used: readonly number[],
  overlap = 1,
): CodaFit | FlatFit {
  const { lapseS, amplitudes } = coda;
  const model = CODA_MODELS[method];
  const flat = used.find((index) => !(amplitudes[index] > 0));
  if (flat !== undefined) throw new InputError(problems.noAmplitude(lapseS[flat]));

  const x = used.map((index) => model.abscissa(lapseS[index], coda));
  const y = used.map((index) => model.ordinate(lapseS[index], amplitudes[index], coda));
  const line = fitLine(x, y);
  if (!line || line.slopeError === null || used.length < LEAST_SAMPLES) {
    throw new InputError(problems.tooFewSamples(new Set(x).size, LEAST_SAMPLES));
  }
  const qOverF = model.slopeFactor / line.slope;
  const fOverQError = (Math.sqrt(overlap) * line.slopeError) / Math.abs(model.slopeFactor);
  const toS = lapseS[used[used.length - 1]];
  if (!(qOverF > 0 && Number.isFinite(qOverF))) {
    const fOverQ = line.slope / model.slopeFactor;
    const most = overlap > 1 ? MOST_GROWTH.ofAverages : MOST_GROWTH.ofSamples;
    if (fOverQ > -most * fOverQError) return { flat: { fOverQ, fOverQError, toS } };
    throw new InputError(problems.codaGrows);
  }
  const estimate = {
    qOverF,
    qOverFError: fOverQError * qOverF ** 2,
    correlation: line.correlation,
    quality: codaQuality(line.correlation),
    rmsMisfit: line.rmsMisfit,
    sampleCount: used.length,
    fromS: lapseS[used[0]],
    toS,
  };
  return { estimate, line, x, y };
}

function samplesInWindow(
  { lapseS, sTravelS }: Coda,
  { method, windowS, ...rules }: CodaWindow,
): number[] {
  if (!(sTravelS > 0)) throw new InputError(problems.sBeforeOrigin(sTravelS));
  const count = lapseS.length;
  if (count < LEAST_SAMPLES) throw new InputError(problems.tooFewSamples(count, LEAST_SAMPLES));

  const fromS = startLapseS(sTravelS, method, rules);
  const toS = fromS + windowS;
  const [firstS, lastS] = [lapseS[0], lapseS[count - 1]];
  const lastStepS = lastS - lapseS[count - 2];
  // The window is whole unless one more sample would have fallen inside it.
  if (lastS + lastStepS <= toS + EDGE_S) throw new InputError(problems.windowPastEnd(toS, lastS));
  if (firstS > fromS + windowS / 2) throw new InputError(problems.windowBeforeStart(fromS, firstS));

  // Sato's kernel is infinite at S itself.
  const earliestS = Math.max(fromS - EDGE_S, method === 'sato' ? sTravelS + EDGE_S : 0);
  const used: number[] = [];
  for (let index = 0; index < count; index++) {
    if (lapseS[index] > earliestS && lapseS[index] <= toS + EDGE_S) used.push(index);
  }
  if (used.length >= LEAST_SAMPLES) return used;
  throw new InputError(problems.tooFewSamples(used.length, LEAST_SAMPLES));
}
