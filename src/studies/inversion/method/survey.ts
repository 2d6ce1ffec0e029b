import { appraise, type Solved } from '#campaign/location/method/appraisal';
import { coverageAt } from '#campaign/location/method/bearings';
import { EventFit } from '#campaign/location/method/event-fit';
import { Locator } from '#campaign/location/method/locator';
import type { Minimum } from '#campaign/location/method/minima';
import type { Observations } from '#campaign/location/method/observations';
import { polish, sharpened } from '#campaign/location/method/sharpen';
import { covarianceKm2, readingError } from '#campaign/location/method/uncertainty';
import type { TimeGrids } from '#campaign/travel-time/method/blocks/block-medium';
import { RayMemory, type KeptRays } from '#campaign/travel-time/method/blocks/ray-memory';
import { mediumOf } from '#campaign/travel-time/method/medium-of';
import type { Position } from '#core/geodesy';
import {
  locationSettingsOf,
  type InversionSettings,
  type QualityGate,
} from '#core/inversion-settings';
import type { Origin } from '#core/origin';
import { attempt, type Outcome, type Problem } from '#core/problem';
import type { Station } from '#core/station';
import { sum } from '#core/statistics';
import type { VelocityModel } from '#core/velocity-model';
import { dot } from './cholesky';
import type { NormalEquations } from './normal-equations';
import { unpacker, type Arrivals, type PackedEvents } from './packed-events';
import { gateProblem, type Figures } from './quality-gate';
import { Separator } from './separator';
import { Unknowns } from './unknowns';

/** What stays the same throughout a run. */
export type InversionSetup = Readonly<{
  stations: readonly Station[];
  /** The starting model. */
  model: VelocityModel;
  settings: InversionSettings;
  /** The stations that get corrections. */
  stationCodes: readonly string[];
}>;

export type SurveyRequest = Readonly<{
  setup: InversionSetup;
  /** The model to try, as `Unknowns` lays it out. */
  values: readonly number[];
  gate: QualityGate | null;
  /** Searches widely for every event, and gives each its full origin. */
  isThorough: boolean;
  /** Makes do with a block model's tables of times, and so gives no equations. */
  isRough?: boolean;
  grids?: TimeGrids;
  /** In blocks: whether to trace quickly, and the rays of a like model, to bend again. */
  isQuick?: boolean;
  rays?: KeptRays;
  packed: PackedEvents;
  starts: readonly (Position | null)[];
}>;

/** One event, located in one model. */
export type Sighting = Readonly<{
  position: Position;
  /** Σ w r² and Σ w. */
  misfitS2: number;
  weight: number;
  /** Σ r² and the number of readings. */
  plainS2: number;
  readings: number;
  /** Why the gate dropped it. */
  dropped: Problem | null;
  origin: Origin | null;
}>;

export type Survey = Readonly<{
  events: Outcome<Sighting>[];
  equations: NormalEquations;
  rays?: KeptRays;
}>;

/** Fewer, or fewer than three stations, leave no residual to spare, and `Locator` decides what can be done with them. */
const LEAST_READINGS = 5;
/** Far less than the gains that a run goes on for, so that misfits still compare. */
const LEAST_GAIN = 3e-5;

type Placement = Readonly<{
  fit: EventFit;
  best: Minimum;
  figures: Figures;
  origin: Origin | null;
}>;

/** Locates events in a model, judges them, and sums the equations of those that pass. */
export function surveyEvents(request: SurveyRequest): Survey {
  const { setup, values, gate, isThorough, isRough = false, grids, packed, starts } = request;
  const unknowns = new Unknowns(setup.model, setup.stationCodes);
  const model = unknowns.modelOf(values);
  const memory = grids && new RayMemory(request.rays, request.isQuick ?? false);
  const locator = new Locator(
    { stations: setup.stations, model, settings: locationSettingsOf(setup.settings) },
    mediumOf(model, grids, memory),
  );
  const separator = new Separator(unknowns, values, setup.stations, isThorough);

  const sight = (observations: Observations & Arrivals, index: number): Sighting => {
    const event = packed.events[index];
    const { holds, groundKm } = event;
    // The gate has yet to judge a rough survey's events, and searches widely for those that fail.
    const mayGuess = isRough && !!setup.settings.qualityGate;
    const start = starts[index] ?? (mayGuess ? locator.firstGuess(observations, holds) : null);
    memory?.turnTo(observations.legs.length);
    const near =
      start && refineFrom(locator, observations, event, start, isRough || isThorough, gate);
    // An event that looks bad may only be caught in a side minimum.
    const isGood = near?.figures.isConverged && !gateProblem(gate, near.figures);
    const { fit, best, figures, origin } =
      near && isGood && !isThorough
        ? near
        : placementOf(locator.solve(observations, holds), near?.best, isRough);
    const dropped = gateProblem(gate, figures);
    if (!dropped && !isRough) {
      const isAtGround = best.position.depthKm <= groundKm;
      separator.add(fit, observations, best.position, {
        isEpicentreFree: figures.erhKm !== null,
        isDepthFree: figures.erzKm !== null && !isAtGround,
        isTimeFree: holds.timeUs === undefined,
      });
    }
    return {
      position: best.position,
      misfitS2: best.misfit,
      weight: sum(fit.weights),
      plainS2: dot(fit.residualsS, 0, fit.residualsS, 0, fit.residualsS.length),
      readings: fit.weights.length,
      dropped,
      origin,
    };
  };
  const unpack = unpacker(locator.observer, packed);
  const events = packed.events.map((_, index) => attempt(() => sight(unpack(index), index)));
  // Quick rays are never followed.
  return {
    events,
    equations: separator.finish(),
    rays: request.isQuick ? undefined : memory?.kept(),
  };
}

/** The minimum nearest to the last, with linear errors: a few traces, where a search takes many. */
function refineFrom(
  locator: Locator,
  observations: Observations,
  { holds, groundKm }: PackedEvents['events'][number],
  start: Position,
  isRough: boolean,
  gate: QualityGate | null,
): Placement | null {
  const { rows, legs } = observations;
  if (rows.length < LEAST_READINGS) return null;
  if (!hasThreeStations(legs)) return null;
  const fit = new EventFit(locator.medium, observations, holds.timeUs);
  const limits = {
    shallowestKm: holds.depthKm ?? groundKm,
    deepestKm: holds.depthKm,
    isEpicentreHeld: !!holds.epicentre,
    maxSteps: 30,
    leastGain: LEAST_GAIN,
  };
  const { latitude, longitude } = holds.epicentre ?? start;
  const rough = fit.refine({ latitude, longitude, depthKm: start.depthKm }, limits);
  const best = isRough ? rough : polish(fit, rough, limits);
  const { varianceS2 } = readingError(fit, best, rows.length - 4, null);
  const levelDamping = holds.epicentre ? Infinity : 0;
  const stiffness = best.normal.depthStiffness(levelDamping);
  const erzKm = holds.depthKm === undefined ? Math.sqrt(varianceS2 / (stiffness + 1e-12)) : null;
  const covariance = covarianceKm2(best, varianceS2, erzKm ?? 0, levelDamping);
  const figures = {
    rmsS: Math.sqrt(best.misfit / sum(fit.weights)),
    erhKm: holds.epicentre ? null : Math.sqrt(covariance[0][0] + covariance[1][1]),
    erzKm,
    gapDeg: gate?.maxGapDeg ? coverageAt(best.position, fit).gapDeg : null,
    phases: rows.length,
    isConverged: best.isConverged,
  };
  return { fit, best, figures, origin: null };
}

function hasThreeStations(legs: Observations['legs']): boolean {
  const first = legs[0].station;
  const second = legs.find(({ station }) => station !== first)?.station;
  return legs.some(({ station }) => station !== first && station !== second);
}

/** The outcome of the locator's wide search, which must not lose a minimum that is already `known`. */
function placementOf(rough: Solved, known: Minimum | undefined, isRough: boolean): Placement {
  const { fit, search } = rough;
  if (known && known.misfit < search.minima[0].misfit) {
    search.minima.unshift(known);
    fit.evaluate(known.position);
  }
  const solved = isRough ? rough : sharpened(rough);
  const [best] = solved.search.minima;
  const origin = appraise(solved, null);
  return { fit, best, figures: { ...origin, isConverged: best.isConverged }, origin };
}
