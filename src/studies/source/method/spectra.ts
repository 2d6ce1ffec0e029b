import type { Arrivals } from '#campaign/event-records/method/arrivals';
import { checkChannel, noiseBeforeP, traceOver } from '#campaign/event-records/method/channel';
import { problems as recordProblems } from '#campaign/event-records/method/messages';
import { recordNotes, type EventRecord, type Span } from '#campaign/event-records/method/plan';
import { faintFault } from '#campaign/records/method/faint-channels';
import { applyMends } from '#campaign/records/method/mends';
import { highestHzOf, refusePaperFault } from '#campaign/records/method/paper-check';
import { checkWindow, refuseFaults } from '#campaign/records/method/window-check';
import { attempt, InputError, type Problem } from '#core/problem';
import { responseAmplitudes, responseAt, type Instrument, type Response } from '#core/response';
import { cutTrace } from '#core/signal/cut';
import { holds, widened } from '#core/spans';
import { addSeconds, secondsBetween } from '#core/time';
import { orientationOf, type Trace } from '#core/trace';
import { logFrequenciesHz, logSpectrum, TAPER_FRACTION, USABLE_NYQUIST } from './log-spectrum';
import { problems } from './messages';
import { prewhitening, sensorDrop } from './prewhiten';
import type { OwnWindow, SourceSettings } from './settings';
import { LEAST_FREQUENCIES, standsAboveNoise } from './significance';

/** Ground displacement, in metre-seconds, of one channel or of several combined. */
export type Spectrum = Readonly<{
  /** The channel, or for several the sensor. */
  id: string;
  channelIds: string[];
  frequenciesHz: number[];
  signalMS: number[];
  noiseMS: number[] | null;
  /** The signal before smoothing. Spectra that were stored by version 0.1 lack it. */
  unsmoothedMS?: number[];
}>;

type Measured = Readonly<{ spectrum: Spectrum; notes: Problem[] }>;

export type Refusal = Readonly<{ id: string; problem: Problem }>;
export type RecordSpectra = Readonly<{
  spectra: Spectrum[];
  refusals: Refusal[];
  notes: Problem[];
}>;

/** The default band ends at 30 Hz, or higher for the short window of a small event. */
const [DEFAULT_HIGH_HZ, DEFAULT_HIGH_CYCLES] = [30, 100];
/** It starts at 1 Hz or above for a sensor that is this many times weaker an octave below. */
const [SHORT_PERIOD_LOW_HZ, SHORT_PERIOD_DROP] = [1, 7];
const [DEFAULT_CYCLES, LEAST_CYCLES] = [2.5, 1];
/** This near to S, what looks like a spike may be a very sharp S wave. */
const ONSET_S = 0.5;

export function signalWindow({ pUs, sUs }: Arrivals, settings: SourceSettings): Span {
  const { beforeS, windowS } = settings;
  const fromUs = addSeconds(
    sUs,
    -(beforeS ?? Math.min(1, secondsBetween(pUs, sUs) / 2, windowS / 5)),
  );
  return { fromUs, toUs: addSeconds(fromUs, windowS) };
}

/** The stretch of record that a measurement reads. A shorter window of the record's own leaves it as it is. */
export function sourceSpan(arrivals: Arrivals, settings: SourceSettings, own?: OwnWindow): Span {
  const { fromUs, toUs } = signalWindow(arrivals, settings);
  const noiseFromUs = addSeconds(arrivals.pUs, -settings.windowS - 3);
  const usual = { fromUs: Math.min(fromUs, noiseFromUs), toUs: addSeconds(toUs, 1) };
  const other = own ? sourceSpan(arrivals, { ...settings, ...own }) : usual;
  return { fromUs: Math.min(usual.fromUs, other.fromUs), toUs: Math.max(usual.toUs, other.toUs) };
}

/** The spectra that the settings ask for, and the reason for each channel that is left out. */
export function recordSpectra(
  record: EventRecord,
  responses: readonly Response[],
  settings: SourceSettings,
  leftOutIds: readonly string[] = [],
): RecordSpectra {
  const notes = new Map(recordNotes(record).map((note) => [note.text.en, note]));
  const [measured, refusals]: [Measured[], Refusal[]] = [[], []];
  for (const id of record.channelIds) {
    const { problem } = attempt(() => {
      const trace = traceOver(record, id, signalWindow(record.arrivals, settings));
      if (settings.components === 'horizontal' && Math.abs(orientationOf(trace)?.dipDeg ?? 0) > 45)
        return;
      const instrument = responseAt(responses, id, record.arrivals.sUs);
      if (settings.components !== 'single' && leftOutIds.includes(id))
        throw new InputError(problems.channelLeftOut(id));
      measured.push(channelSpectrum(record, trace, instrument, settings));
    });
    if (problem) refusals.push({ id, problem });
  }
  const singles: Spectrum[] = [];
  const largest = Math.max(...measured.map(({ spectrum }) => sizeOf(spectrum)));
  for (const { spectrum, notes: own } of measured) {
    const problem = faintFault(spectrum.id, sizeOf(spectrum), largest);
    if (problem) refusals.push({ id: spectrum.id, problem });
    else singles.push(spectrum);
    for (const note of problem ? [] : own) notes.set(note.text.en, note);
  }
  if (singles.length + refusals.length === 0)
    refusals.push({ id: record.sensor, problem: problems.noHorizontals });
  const isCombined = settings.components !== 'single' && singles.length > 0;
  if (isCombined && singles.length < (settings.components === 'combined' ? 3 : 2))
    notes.set('few-components', problems.fewComponents(singles.length));
  const spectra = isCombined ? [combined(record.sensor, singles)] : singles;
  return { spectra, refusals, notes: [...notes.values()] };
}

/** In velocity, where the earthquake and not the long-period noise is largest. */
function sizeOf({ signalMS, frequenciesHz }: Spectrum): number {
  return Math.hypot(...signalMS.map((value, at) => value * frequenciesHz[at]));
}

function channelSpectrum(
  record: EventRecord,
  trace: Trace,
  instrument: Instrument,
  settings: SourceSettings,
): Measured {
  const { id, samplingRateHz: rateHz } = trace;
  const { fromUs, toUs } = signalWindow(record.arrivals, settings);
  const { signal, notes } = soundSignal(record, trace, { fromUs, toUs });
  const heldS = signal.samples.length / rateHz;
  const { frequenciesHz, note } = frequenciesOf(instrument, trace, settings);
  if (note) notes.push(note);
  const gains = responseAmplitudes(instrument, frequenciesHz, 'displacement');
  if (!gains.every((gain) => gain > 0 && Number.isFinite(gain)))
    throw new InputError(problems.badResponse);
  const whitening = prewhitening(instrument, frequenciesHz[0], rateHz);
  // Noise that is shorter than the signal is scaled up: its amplitude grows as the root of time.
  const displacement = ({ samples }: Trace): number[][] => {
    const { smoothed, unsmoothed } = logSpectrum(samples, rateHz, frequenciesHz);
    return [smoothed, unsmoothed].map((values) =>
      values.map(
        (value, index) =>
          (value / gains[index] / whitening.gainAt(frequenciesHz[index])) *
          Math.sqrt(signal.samples.length / samples.length),
      ),
    );
  };
  const noise = noiseBeforeP(record, id, heldS);
  if (!noise) notes.push(recordProblems.noNoise);
  // The filter would carry an earlier spike into the window.
  const { mends } = checkWindow([trace], {
    window: { fromUs: trace.startUs, toUs: fromUs },
    spikeReachS: 1,
    kinds: ['spike'],
  });
  const [signalMS, unsmoothedMS] = displacement(
    cutTrace(whitening.apply(applyMends(trace, mends)), fromUs, toUs) ?? signal,
  );
  const hasNoise = noise?.samples.some((value) => value !== noise.samples[0]);
  const noiseMS = noise && hasNoise ? displacement(whitening.apply(noise))[0] : null;
  if (noise && noiseMS) {
    const quiet = { amplitudes: noiseMS, lengthS: noise.samples.length / rateHz };
    if (!standsAboveNoise(frequenciesHz, { amplitudes: signalMS, lengthS: heldS }, quiet))
      throw new InputError(problems.noSignal);
  }
  // Traced paper is in mm, and has a response to match. Raw SAC files often claim a unit too.
  const unit = trace.details?.unit;
  if (unit && unit !== 'mm') notes.push(problems.notCounts(unit));
  return {
    spectrum: { id, channelIds: [id], frequenciesHz, signalMS, noiseMS, unsmoothedMS },
    notes,
  };
}

/** What a trace holds of the window, if that is fit for a spectrum. */
function soundSignal(
  record: EventRecord,
  trace: Trace,
  window: Span,
): { signal: Trace; notes: Problem[] } {
  const { id, samplingRateHz: rateHz } = trace;
  const { sUs } = record.arrivals;
  const faults = checkChannel(record, id, { window });
  refuseFaults(faults, ['unsure', 'dead']);
  const padding = faults.padding?.problem;
  const signal = cutTrace(trace, window.fromUs, window.toUs);
  if (!signal || signal.startUs > sUs + 1e6 / rateHz)
    throw new InputError(padding ?? recordProblems.windowOutsideRecord);
  const notes: Problem[] = [];
  const [heldS, leadS] = [signal.samples.length / rateHz, secondsBetween(signal.startUs, sUs)];
  if (heldS < secondsBetween(window.fromUs, window.toUs) - 2 / rateHz) {
    const short = padding ?? recordProblems.recordEnds(heldS);
    if (heldS - leadS < secondsBetween(sUs, window.toUs) / 2) throw new InputError(short);
    notes.push(short);
  }
  if (leadS < TAPER_FRACTION * heldS - 1 / rateHz) notes.push(problems.sInTaper);
  const onset = widened({ fromUs: sUs, toUs: sUs }, ONSET_S);
  const mayBeS = faults.spike?.spans.every(({ fromUs }) => holds(onset, fromUs));
  refuseFaults(faults, mayBeS ? ['clipping'] : ['clipping', 'spike']);
  return { signal, notes: faults.spike ? [...notes, faults.spike.problem] : notes };
}

function frequenciesOf(
  instrument: Instrument,
  trace: Trace,
  { band, windowS }: SourceSettings,
): { frequenciesHz: number[]; note: Problem | null } {
  const { samplingRateHz } = trace;
  const usableHz = (USABLE_NYQUIST * samplingRateHz) / 2;
  const longestHz = DEFAULT_CYCLES / windowS;
  const isShortPeriod = sensorDrop(instrument, SHORT_PERIOD_LOW_HZ / 2) > SHORT_PERIOD_DROP;
  const { lowHz, highHz } = band ?? {
    lowHz: Math.max(longestHz, isShortPeriod ? SHORT_PERIOD_LOW_HZ : 0),
    highHz: Math.min(usableHz, Math.max(DEFAULT_HIGH_HZ, DEFAULT_HIGH_CYCLES / windowS)),
  };
  const frequenciesHz = logFrequenciesHz({
    lowHz: Math.max(lowHz, LEAST_CYCLES / windowS),
    highHz: Math.min(highHz, usableHz, highestHzOf(trace)),
  });
  // The note that the record is of paper says where its band ends.
  const isCut = highHz > usableHz && usableHz < highestHzOf(trace);
  if (frequenciesHz.length >= LEAST_FREQUENCIES)
    return { frequenciesHz, note: isCut ? problems.bandCut(usableHz) : null };
  refusePaperFault(trace, { highHz });
  throw new InputError(
    isCut ? recordProblems.aboveNyquist(highHz, samplingRateHz / 2) : problems.narrowBand,
  );
}

/** The root of the summed squares, at the frequencies that all channels have. */
function combined(id: string, singles: readonly Spectrum[]): Spectrum {
  const frequenciesHz = singles[0].frequenciesHz.filter((hz) =>
    singles.every((single) => single.frequenciesHz.includes(hz)),
  );
  const total = (field: 'signalMS' | 'noiseMS' | 'unsmoothedMS'): number[] =>
    frequenciesHz.map((hz) =>
      Math.hypot(
        ...singles.map((single) => single[field]?.[single.frequenciesHz.indexOf(hz)] ?? 0),
      ),
    );
  return {
    id,
    channelIds: singles.map((single) => single.id),
    frequenciesHz,
    signalMS: total('signalMS'),
    noiseMS: singles.some(({ noiseMS }) => noiseMS) ? total('noiseMS') : null,
    unsmoothedMS: total('unsmoothedMS'),
  };
}
