import { columns } from '#core/columns';
import type { LocationSettings } from '#core/location-settings';
import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { Network, sensorDepthKm, type Station } from '#core/station';
import { formatIso, secondsBetween, type TimeUs } from '#core/time';
import type { StationCorrection } from '#core/velocity-model';
import type { Leg, Wave } from '../../travel-time/method/medium';
import { problems } from './messages';
import { RollCall } from './roll-call';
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

/** `seen` has the waves of which a counted reading has become a row. */
type Sifted = Readonly<{
  site: Site;
  isTrusted: boolean;
  counted: Record<Wave, Counted>;
  seen: Set<Wave>;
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
  private readonly rollCall: RollCall;
  private readonly corrections: Map<string, StationCorrection>;
  private readonly legs = new Map<Station, Record<Wave, StationLeg>>();

  constructor(
    stations: readonly Station[],
    private readonly settings: LocationSettings,
    private readonly surfaceVpVs: number,
    corrections: readonly StationCorrection[] = [],
  ) {
    this.network = new Network(stations);
    this.rollCall = new RollCall(this.network);
    this.corrections = new Map(corrections.map((entry) => [entry.station, entry]));
  }

  observe(readings: readonly Reading[]): Observations {
    const warnings = new Map<string, Problem>();
    const warn = (found: Problem): unknown => warnings.set(found.text.en, found);
    const sites = sitesOf(this.rollCall.doubtfulAmong(readings), this.network);
    const referenceUs = middleTimeUs(readings, sites);
    const sifted = this.sift(sites, referenceUs, warn);
    const legs: StationLeg[] = [];
    const rows: Row[] = [];
    for (let index = 0; index < readings.length; index++) {
      const reading = readings[index];
      const { phase, station: code, timeUs } = reading;
      if (phase !== 'P' && phase !== 'S') continue;
      const station = this.network.at(code, timeUs);
      if (!station) {
        warn(this.whyMissing(code, timeUs));
        continue;
      }
      const doubtful = sifted?.get(siteCode(this.network, code));
      const isOn = this.isOn(reading);
      const isAstray = isOn && isFar(reading, referenceUs);
      let weight = isOn && !isAstray ? this.weightOf(reading, station) : 0;
      let isCopy = false;
      if (doubtful) {
        const own = doubtful.counted[phase];
        weight = own.includes(reading) ? this.weightOf(own[0], station) / own.length : 0;
        isCopy = weight > 0 && doubtful.seen.has(phase);
        if (weight > 0) doubtful.seen.add(phase);
      }
      if (!doubtful || doubtful.isTrusted) {
        const observedS = secondsBetween(referenceUs, timeUs);
        if (isAstray) warn(problems.farInTime(code, phase, Math.round(Math.abs(observedS) / 60)));
        const leg = legs.push(this.leg(station, phase)) - 1;
        rows.push({ reading: index, leg, minusLeg: -1, observedS, weight, isCopy });
      } else if (doubtful.site.P.length === 0 || doubtful.site.S.length === 0) {
        warn(problems.unpaired(code));
      } else if (phase === 'S') {
        const { site, counted } = doubtful;
        // A P of weight 4 still starts an S−P; one that is in dispute does not.
        const p = counted.P[0] ?? bestOf(site.P) ?? site.P[0];
        const observedS = secondsBetween(p.timeUs, timeUs);
        if (weight > 0 && observedS <= 0) warn(problems.sBeforeP(station.code));
        if (p.isExcluded || observedS <= 0 || (this.isOn(p) && counted.P.length === 0)) weight = 0;
        const leg = legs.push(this.leg(station, 'S'), this.leg(station, 'P')) - 2;
        rows.push({ reading: index, leg, minusLeg: leg + 1, observedS, weight, isCopy });
      }
    }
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

  private sift(
    sites: Map<string, Site>,
    referenceUs: TimeUs,
    warn: (found: Problem) => unknown,
  ): Map<string, Sifted> | undefined {
    if (sites.size === 0) return undefined;
    const sifted = new Map<string, Sifted>();
    for (const [code, site] of sites) {
      const isTrusted = !isUntrusted(site);
      const isOffered = (one: Reading): boolean =>
        this.isOn(one) && !(isTrusted && isFar(one, referenceUs));
      const counted = siftArrivals(code, site, isOffered, warn);
      sifted.set(code, { site, isTrusted, counted, seen: new Set() });
      if (site.coda.length > 0) siftCoda(code, site, warn);
    }
    return sifted;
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

function isArrival({ phase }: Reading): boolean {
  return phase === 'P' || phase === 'S';
}

function isFar({ timeUs }: Reading, referenceUs: TimeUs): boolean {
  return Math.abs(secondsBetween(referenceUs, timeUs)) > MAX_SPREAD_S;
}

/** The time of an actual reading, in the middle of those that can be believed. */
function middleTimeUs(readings: readonly Reading[], doubtful: Map<string, Site>): TimeUs {
  const unclocked = [...doubtful.values()].filter(isUntrusted).flatMap(({ P, S }) => [...P, ...S]);
  const isBelieved = (one: Reading): boolean =>
    isArrival(one) && !one.isExcluded && (unclocked.length === 0 || !unclocked.includes(one));
  const isTaken = readings.some(isBelieved) ? isBelieved : isArrival;
  const timesUs = columns(1, readings.length)[0].fill(Infinity);
  let count = 0;
  for (const reading of readings) if (isTaken(reading)) timesUs[count++] = reading.timeUs;
  return count > 0 ? timesUs.sort()[(count - 1) >> 1] : 0;
}
