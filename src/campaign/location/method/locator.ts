import type { Position } from '#core/geodesy';
import type { LocationSettings } from '#core/location-settings';
import type { Holds, Hypocentre, Origin } from '#core/origin';
import { InputError, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import type { Station } from '#core/station';
import { median, sum } from '#core/statistics';
import { joinTexts } from '#core/text';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { VelocityModel } from '#core/velocity-model';
import type { TimeGrids } from '../../travel-time/method/blocks/block-medium';
import { checkCoverage } from '../../travel-time/method/blocks/coverage';
import type { Medium, Wave } from '../../travel-time/method/medium';
import { mediumOf } from '../../travel-time/method/medium-of';
import { appraise, type Solved } from './appraisal';
import { listArrivals } from './arrivals';
import type { Weighed } from './bearings';
import { planScan, type ScanPlan } from './depth-scan';
import { durationMagnitude } from './duration-magnitude';
import {
  descendBeside,
  findEpicentres,
  sitesByArrival,
  SURROUNDING_SITES,
  TRIAL_DEPTH_KM,
} from './epicentres';
import { EventFit, loosened, type Refinement } from './event-fit';
import type { Arrival, FoundOrigin, Location } from './location';
import { problems } from './messages';
import { FARTHEST_KM, isInRange, type Minimum } from './minima';
import { Observer, type Observations } from './observations';
import { searchDepths } from './search';
import { sharpened } from './sharpen';
import { weightsAt } from './weighting';

/** The ground over an event is taken from the highest of this many stations nearest to it. */
const GROUND_STATIONS = 5;
const LEAST_STATIONS = 3;
const MAX_REWEIGHINGS = 20;

export type LocatorSetup = Readonly<{
  stations: readonly Station[];
  model: VelocityModel;
  settings: LocationSettings;
  /** A block model's times, where other threads have solved them. */
  grids?: TimeGrids;
}>;
export type EventToLocate = Readonly<{ readings: readonly Reading[]; holds?: Holds }>;

/** Locates events in one model with one network. It needs no starting point. */
export class Locator {
  readonly observer: Observer;
  private readonly settings: LocationSettings;
  /** By the depth of the ground. */
  private readonly finePlans = new Map<number, ScanPlan>();
  private readonly coarsePlans = new Map<number, ScanPlan>();

  constructor(
    { stations, model, settings, grids }: LocatorSetup,
    readonly medium: Medium = mediumOf(model, grids),
  ) {
    checkCoverage(model.blocks, stations);
    this.settings = settings;
    this.observer = new Observer(stations, settings, medium.surfaceVpVs, model.corrections);
  }

  /** Throws `InputError` where the readings cannot give a hypocentre. */
  locate({ readings, holds = {} }: EventToLocate): Location {
    const observations = this.observer.observe(readings);
    const solved = sharpened(this.solve(observations, holds));
    const origin = this.originOf(solved, readings);
    const { fit, search } = solved;
    const [best] = search.minima;
    const arrivals = listArrivals(fit, best.position);
    const curve = [...search.scan, { depthKm: origin.depthKm, misfit: best.misfit }].sort(
      (a, b) => a.depthKm - b.depthKm,
    );
    const totalWeight = sum(fit.weights);
    const depthCurve = {
      depthKm: curve.map(({ depthKm }) => depthKm),
      rmsS: curve.map(({ misfit }) => Math.sqrt(misfit / totalWeight)),
    };
    return { origin, arrivals, depthCurve, warnings: observations.warnings };
  }

  /** The origin that `locate` gives, without the arrivals and the curve. */
  findOrigin({ readings, holds = {} }: EventToLocate): FoundOrigin {
    const observations = this.observer.observe(readings);
    const origin = this.originOf(sharpened(this.solve(observations, holds)), readings);
    return { origin, warnings: observations.warnings };
  }

  /** Residuals at a hypocentre that came from elsewhere. */
  arrivalsAt(readings: readonly Reading[], hypocentre: Hypocentre): Arrival[] {
    const fit = new EventFit(this.medium, this.observer.observe(readings), hypocentre.timeUs);
    fit.fan.sharpen?.(hypocentre);
    fit.evaluate(hypocentre);
    return listArrivals(fit, hypocentre);
  }

  /** When a wave should reach a station, delays included; null for an unknown station. */
  predictUs(hypocentre: Hypocentre, code: string, wave: Wave): TimeUs | null {
    const station = this.observer.network.at(code, hypocentre.timeUs);
    if (!station) return null;
    const leg = this.observer.leg(station, wave);
    const fan = this.medium.fan([leg]);
    fan.sharpen?.(hypocentre);
    fan.trace(hypocentre);
    return addSeconds(hypocentre.timeUs, fan.timeS[0] + leg.delayS);
  }

  /** Sensors below sea level may be in boreholes, so they do not lower the ground. */
  shallowestKm(fit: Weighed, firstSites = sitesByArrival(fit, GROUND_STATIONS)): number {
    let groundKm = 0;
    for (const { depthKm } of firstSites.slice(0, GROUND_STATIONS))
      groundKm = Math.min(groundKm, depthKm);
    return this.settings.shallowestKm ?? groundKm;
  }

  /** The wide search alone, without errors or a list of arrivals. */
  solve(observations: Observations, holds: Holds = {}): Solved {
    const fit = new EventFit(this.medium, observations, holds.timeUs);
    const { firstSites, shallowestKm, limits } = this.bound(fit, holds);
    const starts = findEpicentres(fit, firstSites, limits, holds.epicentre);
    if (starts.minima.length === 0) throw refusal(problems.runaway(FARTHEST_KM), observations);
    const plan = this.planScan(shallowestKm, !starts.isSurrounded);
    let search = searchDepths(fit, starts.minima, plan, limits);
    // Weights depend on the solution, and the best minimum on the weights.
    for (let round = 0; round < 2; round++) {
      const reweighed = this.reweigh(fit, search.minima[0], limits, holds);
      if (!reweighed) break;
      search = searchDepths(fit, [reweighed], plan, limits);
    }
    if (!isInRange(fit, search.minima[0]))
      throw refusal(problems.runaway(FARTHEST_KM), observations);
    fit.evaluate(search.minima[0].position);
    const { freedom, hasClock } = census(fit, holds);
    return { fit, search, holds, freedom, hasClock, shallowestKm };
  }

  /** The minimum nearest to a start, with no wide search and no errors: many times quicker than `locate`. */
  descendFrom(
    start: Position,
    { readings, holds = {} }: EventToLocate,
  ): { position: Position; rmsS: number } {
    const fit = new EventFit(this.medium, this.observer.observe(readings), holds.timeUs);
    const limits = loosened(this.bound(fit, holds).limits, 0.01, 20);
    const { latitude, longitude } = holds.epicentre ?? start;
    const plain = fit.refine({ latitude, longitude, depthKm: start.depthKm }, limits);
    const best = this.reweigh(fit, plain, limits, holds) ?? plain;
    if (!isInRange(fit, best)) throw refusal(problems.runaway(FARTHEST_KM), fit.observations);
    return { position: best.position, rmsS: Math.sqrt(best.misfit / sum(fit.weights)) };
  }

  /** Where the wide search's first descent ends, which may be a side minimum; null if it runs away. */
  firstGuess(observations: Observations, holds: Holds): Position | null {
    const fit = new EventFit(this.medium, observations, holds.timeUs);
    const { firstSites, limits } = this.bound(fit, holds);
    const first = descendBeside(fit, firstSites[0], limits);
    return isInRange(fit, first) ? first.position : null;
  }

  /** Where an event may lie. Throws `InputError` if its readings are too few. */
  private bound(
    fit: EventFit,
    holds: Holds,
  ): { firstSites: Position[]; shallowestKm: number; limits: Refinement } {
    const { isEnough, readings, stations, freedom } = census(fit, holds);
    if (!isEnough) throw refusal(problems.tooFewReadings(readings, stations), fit.observations);
    const firstSites = sitesByArrival(fit, SURROUNDING_SITES);
    const shallowestKm = this.shallowestKm(fit, firstSites);
    const heldKm =
      holds.depthKm ?? (freedom < 0 ? Math.max(TRIAL_DEPTH_KM, shallowestKm) : undefined);
    const limits = {
      shallowestKm: heldKm ?? shallowestKm,
      deepestKm: heldKm,
      isEpicentreHeld: !!holds.epicentre,
    };
    return { firstSites, shallowestKm, limits };
  }

  private planScan(shallowestKm: number, isFine: boolean): ScanPlan {
    const plans = isFine ? this.finePlans : this.coarsePlans;
    let plan = plans.get(shallowestKm);
    if (!plan)
      plans.set(shallowestKm, (plan = planScan(shallowestKm, this.medium.interfacesKm, isFine)));
    return plan;
  }

  private originOf(solved: Solved, readings: readonly Reading[]): Origin {
    const { pickErrorS, durationScale } = this.settings;
    const { position } = solved.search.minima[0];
    const magnitude = durationMagnitude(readings, this.observer.network, durationScale, position);
    const origin = appraise(solved, pickErrorS, magnitude);
    if (!origin.caveats.includes('time-unreliable')) return origin;
    return { ...origin, timeUs: this.timeByUntrustedClocks(readings, origin) };
  }

  /** Reweighs and refines in turn until the weights settle; null if they had no need to change. */
  private reweigh(fit: EventFit, from: Minimum, limits: Refinement, holds: Holds): Minimum | null {
    const { distanceWeighting, azimuthWeighting, robustLoss } = this.settings;
    if (!distanceWeighting && !azimuthWeighting && robustLoss === 'none') return null;
    let minimum: Minimum | null = null;
    fit.evaluate(from.position);
    for (let round = 0; round < MAX_REWEIGHINGS; round++) {
      const weights = weightsAt(fit, minimum ?? from, this.settings);
      if (weights.every((weight, row) => Math.abs(weight - fit.weights[row]) < 0.005)) break;
      fit.weights.set(weights);
      if (!census(fit, holds).isEnough) throw refusal(problems.weightedAway, fit.observations);
      minimum = fit.refine((minimum ?? from).position, limits);
    }
    return minimum;
  }

  /** With S−P alone the origin time is only as good as the middle one of the clocks. */
  private timeByUntrustedClocks(readings: readonly Reading[], hypocentre: Hypocentre): TimeUs {
    const lagsS = readings.flatMap(({ station, phase, timeUs }) => {
      const predictedUs = phase === 'P' ? this.predictUs(hypocentre, station, phase) : null;
      return predictedUs === null ? [] : [secondsBetween(predictedUs, timeUs)];
    });
    return addSeconds(hypocentre.timeUs, median(lagsS));
  }
}

type Census = Readonly<{
  readings: number;
  /** Counted only as far as is enough. */
  stations: number;
  freedom: number;
  hasClock: boolean;
  isEnough: boolean;
}>;

function census({ observations: { legs, rows }, weights }: EventFit, holds: Holds): Census {
  const stations: Station[] = [];
  let readings = 0;
  let hasClock = false;
  for (let row = 0; row < rows.length; row++) {
    const { leg, minusLeg, isCopy } = rows[row];
    if (!(weights[row] > 0) || isCopy) continue;
    readings++;
    hasClock ||= minusLeg < 0;
    if (stations.length < LEAST_STATIONS && !stations.includes(legs[leg].station))
      stations.push(legs[leg].station);
  }
  const isDepthFree = holds.depthKm === undefined;
  const unknowns =
    (holds.epicentre ? 0 : 2) +
    Number(isDepthFree) +
    Number(hasClock && holds.timeUs === undefined);
  const freedom = readings - unknowns;
  const isEnough =
    stations.length >= (holds.epicentre ? 1 : LEAST_STATIONS) && freedom >= (isDepthFree ? -1 : 0);
  return { readings, stations: stations.length, freedom, hasClock, isEnough };
}

/** The warnings often hold the cause, such as an unknown station. */
function refusal(reason: Problem, { warnings }: Observations): InputError {
  const causes = warnings.slice(0, 5).map(({ text }) => text);
  return new InputError({ ...reason, text: joinTexts([reason.text, ...causes]) });
}
