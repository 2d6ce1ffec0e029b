import type { Position } from '#core/geodesy';
import type { LocationSettings } from '#core/location-settings';
import type { Holds, Hypocentre } from '#core/origin';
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
import { planScan } from './depth-scan';
import { durationMagnitude } from './duration-magnitude';
import { findEpicentres, sitesByArrival, TRIAL_DEPTH_KM, type Weighed } from './epicentres';
import { EventFit, type Refinement } from './event-fit';
import type { Arrival, Location } from './location';
import { problems } from './messages';
import { FARTHEST_KM, isInRange, type Minimum } from './minima';
import { Observer, type Observations } from './observations';
import { searchDepths } from './search';
import { sharpened } from './sharpen';
import { weightsAt } from './weighting';

/** The ground over an event is taken from the highest of this many stations nearest to it. */
const GROUND_STATIONS = 5;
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
    const { fit, search } = solved;
    const [best] = search.minima;
    const arrivals = listArrivals(fit, best.position);
    const origin = {
      ...appraise(solved, arrivals, this.settings.pickErrorS),
      durationMagnitude: durationMagnitude(
        readings,
        this.observer.network,
        this.settings.durationScale,
        best.position,
      ),
    };
    if (origin.caveats.includes('time-unreliable'))
      origin.timeUs = this.timeByUntrustedClocks(readings, origin);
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
  shallowestKm(fit: Weighed): number {
    const nearest = sitesByArrival(fit).slice(0, GROUND_STATIONS);
    return (
      this.settings.shallowestKm ?? Math.min(0, ...nearest.map(({ depthKm }: Position) => depthKm))
    );
  }

  /** The wide search alone, without errors or a list of arrivals. */
  solve(observations: Observations, holds: Holds = {}): Solved {
    const fit = new EventFit(this.medium, observations, holds.timeUs);
    const before = census(fit, holds);
    if (!before.isEnough)
      throw refusal(problems.tooFewReadings(before.readings, before.stations), observations);
    const shallowestKm = this.shallowestKm(fit);
    const heldKm =
      holds.depthKm ?? (before.freedom < 0 ? Math.max(TRIAL_DEPTH_KM, shallowestKm) : undefined);
    const limits = {
      shallowestKm: heldKm ?? shallowestKm,
      deepestKm: heldKm,
      isEpicentreHeld: !!holds.epicentre,
    };
    const starts = findEpicentres(fit, limits, holds.epicentre);
    if (starts.minima.length === 0) throw refusal(problems.runaway(FARTHEST_KM), observations);
    const plan = planScan(shallowestKm, this.medium.interfacesKm, !starts.isSurrounded);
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
  stations: number;
  freedom: number;
  hasClock: boolean;
  isEnough: boolean;
}>;

function census({ observations: { legs, rows }, weights }: EventFit, holds: Holds): Census {
  const used = rows.filter(({ isCopy }, row) => weights[row] > 0 && !isCopy);
  const stations = new Set(used.map(({ leg }) => legs[leg].station)).size;
  const hasClock = used.some(({ minusLeg }) => minusLeg < 0);
  const isDepthFree = holds.depthKm === undefined;
  const unknowns =
    (holds.epicentre ? 0 : 2) +
    Number(isDepthFree) +
    Number(hasClock && holds.timeUs === undefined);
  const freedom = used.length - unknowns;
  const isEnough = stations >= (holds.epicentre ? 1 : 3) && freedom >= (isDepthFree ? -1 : 0);
  return { readings: used.length, stations, freedom, hasClock, isEnough };
}

/** The warnings often hold the cause, such as an unknown station. */
function refusal(reason: Problem, { warnings }: Observations): InputError {
  const causes = warnings.slice(0, 5).map(({ text }) => text);
  return new InputError({ ...reason, text: joinTexts([reason.text, ...causes]) });
}
