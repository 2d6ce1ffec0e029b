import type { Position } from '#core/geodesy';
import type { LocationSettings } from '#core/location-settings';
import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { Network, sensorDepthKm, type Station } from '#core/station';
import { quantile } from '#core/statistics';
import { formatIso, secondsBetween, type TimeUs } from '#core/time';
import type { StationCorrection } from '#core/velocity-model';
import type { Leg, Wave } from '../../travel-time/method/medium';
import { problems } from './messages';

const CODE_WEIGHTS = { hypo71: [1, 0.75, 0.5, 0.25, 0], velest: [1, 1 / 4, 1 / 16, 1 / 64, 0] };
/** No local earthquake's arrivals spread this far: such a reading has a wrong hour or date. */
const MAX_SPREAD_S = 1800;

/** A leg with what is added to its computed time. */
export type StationLeg = Leg & { readonly station: Station; delayS: number };

/** One equation: an arrival time, or an S−P difference, which has no origin time in it. */
export type Row = Readonly<{
  /** Index into the event's readings. */
  reading: number;
  leg: number;
  /** The P leg of an S−P; otherwise −1. */
  minusLeg: number;
  /** After `referenceUs`; or the difference itself. */
  observedS: number;
  /** From the code and the station, before any weighting by distance or residual. */
  weight: number;
}>;

/** An event's readings as equations. Plain data, so it can cross threads. */
export type Observations = Readonly<{
  referenceUs: TimeUs;
  legs: StationLeg[];
  rows: Row[];
  warnings: Problem[];
}>;

/** Turns readings into equations, for one network and one set of rules. */
export class Observer {
  readonly network: Network;
  private readonly corrections: Map<string, StationCorrection>;
  private readonly receivers = new Map<Station, Position>();

  constructor(
    stations: readonly Station[],
    private readonly settings: LocationSettings,
    private readonly surfaceVpVs: number,
    corrections: readonly StationCorrection[] = [],
  ) {
    this.network = new Network(stations);
    this.corrections = new Map(corrections.map((entry) => [entry.station, entry]));
  }

  observe(readings: readonly Reading[]): Observations {
    const warnings = new Map<string, Problem>();
    const warn = (found: Problem): unknown => warnings.set(found.text.en, found);
    const timed = readings.filter(({ phase }) => phase === 'P' || phase === 'S');
    const untrusted = new Set(
      timed.filter((each) => each.isClockUntrusted).map((each) => each.station),
    );
    const referenceUs = middleTimeUs(timed, untrusted);
    const firstP = new Map<string, Reading>();
    for (const each of timed)
      if (each.phase === 'P' && !firstP.has(each.station)) firstP.set(each.station, each);

    const legs: StationLeg[] = [];
    const rows: Row[] = [];
    const used = { P: new Set<string>(), S: new Set<string>() };
    readings.forEach((reading, index) => {
      const { phase, station: code, timeUs } = reading;
      if (phase !== 'P' && phase !== 'S') return;
      const station = this.network.at(code, timeUs);
      if (!station) return warn(this.whyMissing(code, timeUs));
      const p = firstP.get(code);
      if (phase === 'S' && p && timeUs < p.timeUs && this.weightOf(p, station) > 0)
        warn(problems.sBeforeP(code));
      const addLeg = (wave: Wave): number => legs.push(this.leg(station, wave)) - 1;
      let weight = this.weightOf(reading, station);
      if (weight > 0) {
        if (used[phase].has(code)) warn(problems.repeated(code, phase));
        used[phase].add(code);
      }
      if (!untrusted.has(code)) {
        const observedS = secondsBetween(referenceUs, timeUs);
        if (weight > 0 && Math.abs(observedS) > MAX_SPREAD_S) {
          warn(problems.farInTime(code, phase, Math.round(Math.abs(observedS) / 60)));
          weight = 0;
        }
        rows.push({ reading: index, leg: addLeg(phase), minusLeg: -1, observedS, weight });
      } else if (phase === 'S' && p) {
        const observedS = secondsBetween(p.timeUs, timeUs);
        if (p.isExcluded) weight = 0;
        rows.push({ reading: index, leg: addLeg('S'), minusLeg: addLeg('P'), observedS, weight });
      } else if (!p || !timed.some((each) => each.station === code && each.phase === 'S')) {
        warn(problems.unpaired(code));
      }
    });
    return { referenceUs, legs, rows, warnings: [...warnings.values()] };
  }

  leg(station: Station, wave: Wave): StationLeg {
    let receiver = this.receivers.get(station);
    if (!receiver) {
      const depthKm = this.settings.useElevation ? sensorDepthKm(station) : 0;
      receiver = { latitude: station.latitude, longitude: station.longitude, depthKm };
      this.receivers.set(station, receiver);
    }
    return { receiver, wave, station, delayS: this.delayS(station, wave) };
  }

  private delayS({ code, pDelayS = 0, sDelayS }: Station, wave: Wave): number {
    if (!this.settings.useDelays) return 0;
    const correction = this.corrections.get(code);
    if (wave === 'P') return pDelayS + (correction?.pS ?? 0);
    return (sDelayS ?? pDelayS * this.surfaceVpVs) + (correction?.sS ?? 0);
  }

  private weightOf({ phase, weightCode, isExcluded, source }: Reading, station: Station): number {
    const { weightScheme, sWeight, ignoredSources } = this.settings;
    if (isExcluded || (source && ignoredSources.includes(source))) return 0;
    return (
      CODE_WEIGHTS[weightScheme][weightCode] * (phase === 'S' ? sWeight : 1) * (station.weight ?? 1)
    );
  }

  private whyMissing(code: string, timeUs: TimeUs): Problem {
    if (this.network.epochs(code).length === 0) return problems.unknownStation(code);
    return problems.outsideEpochs(code, formatIso(timeUs).slice(0, 10));
  }
}

/** The time of an actual reading, in the middle of those that can be believed. */
function middleTimeUs(timed: readonly Reading[], untrusted: ReadonlySet<string>): TimeUs {
  const trusted = timed.filter((each) => !untrusted.has(each.station) && !each.isExcluded);
  const timesUs = (trusted.length > 0 ? trusted : timed).map(({ timeUs }) => timeUs);
  if (timesUs.length < 2) return timesUs[0] ?? 0;
  return Math.round(quantile(timesUs, Math.floor((timesUs.length - 1) / 2) / (timesUs.length - 1)));
}
