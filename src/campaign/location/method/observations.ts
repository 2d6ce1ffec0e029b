import type { LocationSettings } from '#core/location-settings';
import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { Network, sensorDepthKm, type Station } from '#core/station';
import { quantile } from '#core/statistics';
import { formatIso, secondsBetween, type TimeUs } from '#core/time';
import type { StationCorrection } from '#core/velocity-model';
import type { Leg, Wave } from '../../travel-time/method/medium';
import { problems } from './messages';
import {
  bestOf,
  isInUse,
  siftArrivals,
  siftCoda,
  siteCode,
  sitesOf,
  type Counted,
  type Site,
} from './sifting';

const CODE_WEIGHTS = { hypo71: [1, 0.75, 0.5, 0.25, 0], velest: [1, 1 / 4, 1 / 16, 1 / 64, 0] };
/** No local earthquake's arrivals spread this far: such a reading has a wrong hour or date. */
const MAX_SPREAD_S = 1800;

/** A leg with what is added to its computed time. */
export type StationLeg = Leg & { readonly station: Station; readonly delayS: number };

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
  /** It repeats an earlier row, whose weight it shares, and adds no degree of freedom. */
  isCopy?: boolean;
}>;

type Sifted = Readonly<{ site: Site; isTrusted: boolean; counted: Record<Wave, Counted> }>;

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
  private readonly legs = new Map<Station, Record<Wave, StationLeg>>();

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
    const sites = sitesOf(readings, this.network);
    const clocked = [...sites.values()].filter((site) => !isUntrusted(site));
    const referenceUs = middleTimeUs(clocked, sites.values());
    const isFar = ({ timeUs }: Reading): boolean =>
      Math.abs(secondsBetween(referenceUs, timeUs)) > MAX_SPREAD_S;
    const sifted = new Map<string, Sifted>();
    for (const [code, site] of sites) {
      const isTrusted = !isUntrusted(site);
      const isOffered = (one: Reading): boolean => this.isOn(one) && !(isTrusted && isFar(one));
      sifted.set(code, { site, isTrusted, counted: siftArrivals(code, site, isOffered, warn) });
      if (site.coda.length > 0) siftCoda(code, site, warn);
    }

    const legs: StationLeg[] = [];
    const rows: Row[] = [];
    const addLeg = (station: Station, wave: Wave): number => legs.push(this.leg(station, wave)) - 1;
    const seen = new Set<Counted>();
    readings.forEach((reading, index) => {
      const { phase, station: code, timeUs } = reading;
      if (phase !== 'P' && phase !== 'S') return;
      const station = this.network.at(code, timeUs);
      if (!station) return warn(this.whyMissing(code, timeUs));
      const { site, isTrusted, counted } =
        sifted.get(code) ?? sifted.get(siteCode(this.network, code))!;
      const own = phase === 'P' ? counted.P : counted.S;
      let weight = own.includes(reading) ? this.weightOf(own[0], station) / own.length : 0;
      const isCopy = own.length > 1 && weight > 0 && seen.has(own);
      if (own.length > 1 && weight > 0) seen.add(own);
      if (isTrusted) {
        const observedS = secondsBetween(referenceUs, timeUs);
        if (isFar(reading) && this.isOn(reading))
          warn(problems.farInTime(code, phase, Math.round(Math.abs(observedS) / 60)));
        rows.push({
          reading: index,
          leg: addLeg(station, phase),
          minusLeg: -1,
          observedS,
          weight,
          isCopy,
        });
      } else if (site.P.length === 0 || site.S.length === 0) {
        warn(problems.unpaired(code));
      } else if (phase === 'S') {
        // A P of weight 4 still starts an S−P; one that is in dispute does not.
        const p = counted.P[0] ?? bestOf(site.P) ?? site.P[0];
        const observedS = secondsBetween(p.timeUs, timeUs);
        if (weight > 0 && observedS <= 0) warn(problems.sBeforeP(station.code));
        if (p.isExcluded || observedS <= 0 || (this.isOn(p) && counted.P.length === 0)) weight = 0;
        const [leg, minusLeg] = [addLeg(station, 'S'), addLeg(station, 'P')];
        rows.push({ reading: index, leg, minusLeg, observedS, weight, isCopy });
      }
    });
    return { referenceUs, legs, rows, warnings: [...warnings.values()] };
  }

  leg(station: Station, wave: Wave): StationLeg {
    let both = this.legs.get(station);
    if (!both) {
      const depthKm = this.settings.useElevation ? sensorDepthKm(station) : 0;
      const receiver = { latitude: station.latitude, longitude: station.longitude, depthKm };
      const legOf = (own: Wave): StationLeg => ({
        receiver,
        wave: own,
        station,
        delayS: this.delayS(station, own),
      });
      this.legs.set(station, (both = { P: legOf('P'), S: legOf('S') }));
    }
    return wave === 'P' ? both.P : both.S;
  }

  private delayS({ code, pDelayS = 0, sDelayS }: Station, wave: Wave): number {
    if (!this.settings.useDelays) return 0;
    const correction = this.corrections.get(code);
    if (wave === 'P') return pDelayS + (correction?.pS ?? 0);
    return (sDelayS ?? pDelayS * this.surfaceVpVs) + (correction?.sS ?? 0);
  }

  private isOn(reading: Reading): boolean {
    const { source } = reading;
    return isInUse(reading) && !(source && this.settings.ignoredSources.includes(source));
  }

  private weightOf({ phase, weightCode }: Reading, station: Station): number {
    const { weightScheme, sWeight } = this.settings;
    return (
      CODE_WEIGHTS[weightScheme][weightCode] * (phase === 'S' ? sWeight : 1) * (station.weight ?? 1)
    );
  }

  private whyMissing(code: string, timeUs: TimeUs): Problem {
    if (this.network.epochs(code).length === 0) return problems.unknownStation(code);
    return problems.outsideEpochs(code, formatIso(timeUs).slice(0, 10));
  }
}

function isUntrusted({ P, S }: Site): boolean {
  return P.some((one) => one.isClockUntrusted) || S.some((one) => one.isClockUntrusted);
}

/** The time of an actual reading, in the middle of those that can be believed. */
function middleTimeUs(clocked: readonly Site[], all: Iterable<Site>): TimeUs {
  const timesUs: TimeUs[] = [];
  for (const { P, S } of clocked) {
    for (const one of P) if (!one.isExcluded) timesUs.push(one.timeUs);
    for (const one of S) if (!one.isExcluded) timesUs.push(one.timeUs);
  }
  if (timesUs.length === 0)
    for (const { P, S } of all) timesUs.push(...[...P, ...S].map(({ timeUs }) => timeUs));
  if (timesUs.length < 2) return timesUs[0] ?? 0;
  return Math.round(quantile(timesUs, Math.floor((timesUs.length - 1) / 2) / (timesUs.length - 1)));
}
