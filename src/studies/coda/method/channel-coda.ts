import { fitSamples, withQ, type CodaFit, type FlatFit } from '#campaign/coda-decay/method/fit';
import { problems } from '#campaign/coda-decay/method/messages';
import { smoothingGain, type Coda } from '#campaign/coda-decay/method/models';
import { startLapseS } from '#campaign/coda-decay/method/window';
import type { Arrivals } from '#campaign/event-records/method/arrivals';
import { centreHz, type Band } from '#campaign/event-records/method/band';
import { checkChannel, noiseBeforeP, traceOver } from '#campaign/event-records/method/channel';
import { problems as recordProblems } from '#campaign/event-records/method/messages';
import type { EventRecord, Span } from '#campaign/event-records/method/plan';
import { applyMends } from '#campaign/records/method/mends';
import { paperFault, refusePaperFault, sureParts } from '#campaign/records/method/paper-check';
import { checkWindow, firstRestUs, refuseFaults } from '#campaign/records/method/window-check';
import { InputError, type Problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { spansWithin, totalSeconds, widened } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { traceEndUs, type Trace } from '#core/trace';
import { BandPower, EDGE_S, noiseRms } from './band-power';
import { secondEventS } from './second-event';
import type { CodaSettings } from './settings';

const NOISE_S = 6;
const [SMOOTHING_CYCLES, LEAST_SMOOTHING_S] = [8, 2];
/**
 * The models are of scattered waves, so the fit leaves out the direct S wave: its first second, or
 * as long as it rings in the filter, which is this many over the band's width.
 */
const [DIRECT_S, RINGING_CYCLES] = [1, 2.5];
/** Envelope samples in one smoothing length, which therefore are not independent. */
const OVERLAP = 4;
/** A window that is cut to less than this share of its length is refused. */
const LEAST_SHARE = 0.5;
/** Read beyond the window, for the smoothing and the filter. */
const SPARE_S = 6;
/** A coda fades, so a spike is weighed against this much of it on either side. */
const SPIKE_REACH_S = 1;
/** For this long, a sharp direct wave may look like a spike. No coda does. */
const SHARP_S = 0.2;

type Conditions = Readonly<{ snr: number | null; cuts: Problem[] }>;
export type BandFit = CodaFit & Conditions;

type Limit = Readonly<{ atS: number; problem: Problem }>;
type Filtered = Readonly<{ power: BandPower; noise: number | null }>;

/** The stretch of record that a measurement reads. */
export function codaSpan(arrivals: Arrivals, settings: CodaSettings): Span {
  const endS = windowStartS(arrivals, settings) + Math.max(...settings.windowsS) + SPARE_S;
  const fromUs = addSeconds(Math.min(arrivals.originUs, arrivals.pUs), -2 * NOISE_S);
  return { fromUs, toUs: addSeconds(arrivals.originUs, endS) };
}

export function windowStartS({ originUs, sUs }: Arrivals, settings: CodaSettings): number {
  return startLapseS(secondsBetween(originUs, sUs), settings.method, settings);
}

export function smoothingS(band: Band, windowS: number): number {
  return Math.min(Math.max(SMOOTHING_CYCLES / centreHz(band), LEAST_SMOOTHING_S), windowS / 4);
}

/** The coda of one channel, filtered once for all its windows. */
export class ChannelCoda {
  readonly trace: Trace;
  /** What holds for all its bands and windows. */
  readonly notes: Problem[] = [];
  readonly startS: number;
  readonly sTravelS: number;
  private readonly originUs: TimeUs;
  private readonly bands = new Map<Band, Filtered>();
  /** What may keep a window from starting, or from ending, where it should. */
  private readonly starts: Limit[] = [];
  private readonly ends: Limit[] = [];

  constructor(
    record: EventRecord,
    id: string,
    readonly settings: CodaSettings,
  ) {
    const { originUs, pUs, sUs } = record.arrivals;
    const lapseS = (timeUs: number): number => secondsBetween(originUs, timeUs);
    this.originUs = originUs;
    this.sTravelS = lapseS(sUs);
    this.startS = windowStartS(record.arrivals, settings);
    const { toUs } = codaSpan(record.arrivals, settings);
    const fromUs = addSeconds(originUs, this.startS);
    const asked = { fromUs, toUs: addSeconds(toUs, -SPARE_S) };
    const whole = traceOver(record, id, asked);
    if (sureParts(whole, asked, EDGE_S).length === 0)
      refusePaperFault(whole, { window: widened(asked, EDGE_S) });
    const faults = checkChannel(record, id, {
      window: { fromUs, toUs },
      kinds: ['dead', 'padding'],
    });
    refuseFaults(faults, ['dead']);
    const coda = cutTrace(whole, fromUs, toUs);
    const restUs = coda && firstRestUs(coda);
    const read = { fromUs: addSeconds(pUs, -2), toUs: restUs ?? toUs };
    const scattered = {
      ...read,
      fromUs: Math.max(addSeconds(fromUs, -SPIKE_REACH_S), addSeconds(sUs, SHARP_S)),
    };
    const { spike, mends } = checkWindow([whole], {
      window: scattered,
      spikeReachS: SPIKE_REACH_S,
      kinds: ['spike'],
    });
    if (spike) this.notes.push(problems.bridged(spike.problem));
    const mended = { ...whole, ...applyMends(whole, mends) };
    this.trace = cutTrace(mended, read.fromUs, read.toUs) ?? mended;

    const noise = noiseBeforeP(record, id, NOISE_S);
    if (!noise) this.notes.push(recordProblems.noNoise);
    const isCarried = ({ highHz }: Band): boolean =>
      highHz < whole.samplingRateHz / 2 && !paperFault(whole, { highHz });
    for (const band of settings.bands.filter(isCarried)) {
      const power = new BandPower(this.trace, originUs, band);
      this.bands.set(band, { power, noise: noise && noiseRms(noise, band) });
    }

    const [firstS, lastS] = [lapseS(this.trace.startUs), lapseS(traceEndUs(this.trace))];
    const [paddedBefore, paddedAfter] = [whole.startUs, traceEndUs(this.trace)].map((edgeUs) => {
      const edge = widened({ fromUs: edgeUs, toUs: edgeUs }, 2 / whole.samplingRateHz);
      return faults.padding && spansWithin(faults.padding.spans, edge).length > 0
        ? faults.padding.problem
        : null;
    });
    const late = problems.recordStarts(firstS);
    const partial = recordProblems.recordEnds(lastS - Math.max(firstS, this.startS));
    this.starts.push({
      atS: firstS + EDGE_S,
      problem: { ...late, text: (paddedBefore ?? late).text },
    });
    this.ends.push({
      atS: lastS - EDGE_S,
      problem: { ...partial, text: (paddedAfter ?? partial).text },
    });
    const lastClip = checkWindow([mended], {
      window: read,
      kinds: ['clipping'],
    }).clipping?.spans.at(-1);
    if (lastClip) {
      const atS = lapseS(lastClip.toUs) + EDGE_S;
      this.starts.push({ atS, problem: problems.clippedUntil(atS) });
    }
    const onsetsS = [...this.bands.values()].map(({ power, noise: level }) =>
      secondEventS(power, Math.max(firstS + EDGE_S, this.sTravelS), lastS - 1, 3 * (level ?? 0)),
    );
    if (record.nextEventUs !== null) onsetsS.push(lapseS(record.nextEventUs) - EDGE_S);
    for (const atS of onsetsS)
      if (atS !== null) this.ends.push({ atS, problem: problems.secondEvent(atS) });
  }

  filtered(band: Band): Filtered {
    const found = this.bands.get(band);
    if (found) return found;
    refusePaperFault(this.trace, { highHz: band.highHz });
    throw new InputError(recordProblems.aboveNyquist(band.highHz, this.trace.samplingRateHz / 2));
  }

  /** Fits one band over one window, cut where it must be, or refuses with the reason. */
  fit(band: Band, windowS: number): BandFit {
    return withQ<BandFit>(this.decay(band, windowS));
  }

  /** As `fit`, but a flat coda gives its slope. */
  decay(band: Band, windowS: number): (CodaFit | FlatFit) & Conditions {
    const { power, noise } = this.filtered(band);
    const { method, minSnr, spreading } = this.settings;
    const { startS, sTravelS } = this;
    const halfS = smoothingS(band, windowS) / 2;
    const { starts, ends } = this.limitsOf(windowS);
    const [start] = starts.filter(({ atS }) => atS > startS).sort((a, b) => b.atS - a.atS);
    let [end] = ends.filter(({ atS }) => atS < startS + windowS).sort((a, b) => a.atS - b.atS);
    const directS = Math.max(DIRECT_S, RINGING_CYCLES / (band.highHz - band.lowHz));
    const fromS = Math.max(start?.atS ?? startS, sTravelS + directS);
    const stepS = (2 * halfS) / OVERLAP;
    // No average reaches over a limit, nor back before the window.
    const lastS = Math.min(startS + windowS, ...ends.map(({ atS }) => atS - halfS));

    const [lapseS, amplitudes]: number[][] = [[], []];
    const coda: Coda = { lapseS, amplitudes, sTravelS, spreading };
    for (let atS = fromS + halfS; atS <= lastS + 1e-9; atS += stepS) {
      // Judged on a longer average, so that one chance trough does not end the window.
      const level = power.rms(atS - halfS, Math.min(atS + 3 * halfS, lastS + halfS));
      if (noise !== null && level < minSnr * noise) {
        end = { atS, problem: problems.sinksToNoise(atS, minSnr) };
        break;
      }
      lapseS.push(atS);
      amplitudes.push(
        power.rms(atS - halfS, atS + halfS) / smoothingGain(method, coda, atS, halfS),
      );
    }
    const cuts = [start, end].flatMap((limit) => (limit ? [limit.problem] : []));
    if (
      cuts.length > 0 &&
      (end?.atS ?? startS + windowS) - (start?.atS ?? startS) < LEAST_SHARE * windowS
    )
      throw new InputError(problems.tooLittleLeft(cuts));

    const fit = fitSamples(coda, method, [...lapseS.keys()], OVERLAP);
    const snr = noise ? amplitudes[amplitudes.length - 1] / noise : null;
    return { ...fit, snr, cuts };
  }

  /** A window that a mask touches is cut to its longest sure part. */
  private limitsOf(windowS: number): { starts: Limit[]; ends: Limit[] } {
    const { trace, originUs, startS } = this;
    const [starts, ends] = [[...this.starts], [...this.ends]];
    const fromUs = addSeconds(originUs, startS);
    // The filter rings on either side of a wrong stroke.
    const window = widened({ fromUs, toUs: addSeconds(fromUs, windowS) }, EDGE_S);
    const [sure] = sureParts(trace, window).sort(
      (one, other) => totalSeconds([other]) - totalSeconds([one]),
    );
    if (!sure) refusePaperFault(trace, { window });
    const [before, after] = [{ toUs: sure.fromUs }, { fromUs: sure.toUs }].map((edge) =>
      paperFault(trace, { window: { ...window, ...edge } }),
    );
    if (before)
      starts.push({ atS: secondsBetween(originUs, sure.fromUs) + EDGE_S, problem: before });
    if (after) ends.push({ atS: secondsBetween(originUs, sure.toUs) - EDGE_S, problem: after });
    return { starts, ends };
  }
}
