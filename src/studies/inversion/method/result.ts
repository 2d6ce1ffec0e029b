import { blockModelSchema } from '#core/block-model';
import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import type { RegionEstimates, SolvedModel } from '#core/solved-model';
import { modelOfBlocks, type VelocityModel } from '#core/velocity-model';
import type { Estimate } from './estimates';
import { keptIndices, rmsSByIteration, totalOver, type Ending, type InversionState } from './state';
import { systemOf, type StepRequest } from './step';
import type { InversionSetup } from './survey';
import { Unknowns } from './unknowns';
import { withWholeErrors } from './whole-error';

/** Seconds added to computed times; null for a wave that the station never read. */
export type SolvedCorrection = Readonly<{
  station: string;
  pS: number | null;
  sS: number | null;
  /** The part of the error that noise causes. */
  pErrorS: number | null;
  sErrorS: number | null;
  /** The whole error. Runs that an earlier version stored lack it. */
  pPosteriorErrorS?: number | null;
  sPosteriorErrorS?: number | null;
  pRays: number;
  sRays: number;
}>;

/** The error of a correction to show: the posterior one, where the run has it. */
export function correctionErrorS(correction: SolvedCorrection, wave: 'p' | 's'): number | null {
  return correction[`${wave}PosteriorErrorS`] ?? correction[`${wave}ErrorS`];
}

export type EventProblem = Readonly<{ eventId: string; problem: Problem }>;

export type InversionResult = Readonly<{
  ending: Ending;
  model: SolvedModel;
  /** Whether its times were computed with earth flattening. */
  isSpherical?: boolean;
  corrections: SolvedCorrection[];
  /** Those that shaped the model. */
  events: { eventId: string; origin: Origin }[];
  /** Those that the gate dropped, or that could not be located. */
  dropped: EventProblem[];
  /** From the starting model on, over `events`. */
  rmsSByIteration: number[];
  unweightedRmsS: number;
  /** θ² on velocities, as given or as chosen. */
  damping: number;
  /** The standard deviation of a reading of weight 1, as the residuals give it. */
  pickErrorS: number | null;
  /** What variances were multiplied by because neighbouring events share errors; 1 if they do not. */
  varianceInflation: number;
  warnings: Problem[];
}>;

export type ModelAppraisal = Readonly<{
  estimates: Estimate[];
  rays: Int32Array;
  damping: number;
  pickErrorS: number | null;
  varianceInflation: number;
}>;

export function appraiseModel(request: Omit<StepRequest, 'failures'>): ModelAppraisal {
  const system = systemOf(request);
  const { damping, varianceInflation } = system;
  return { ...system.appraise(), rays: request.at.equations.rays, damping, varianceInflation };
}

/** What a run found, from its state after a thorough survey. */
export function findingsOf(
  setup: InversionSetup,
  state: InversionState,
  eventIds: readonly string[],
  appraisal: ModelAppraisal,
): Omit<InversionResult, 'ending' | 'warnings'> {
  const { events, values } = state;
  const unknowns = new Unknowns(setup.model, setup.stationCodes);
  const kept = keptIndices(events);
  const hasCorrections = setup.settings.solveCorrections || !!setup.model.corrections?.length;
  const located = kept.map((at) => ({ eventId: eventIds[at], origin: events[at].value!.origin! }));
  const origins = located.map(({ origin }) => origin);
  const linear = solvedModel(unknowns, values, appraisal);
  return {
    model: withWholeErrors(linear, origins, appraisal.varianceInflation),
    isSpherical: setup.model.isSpherical,
    corrections: hasCorrections ? solvedCorrections(unknowns, values, appraisal) : [],
    events: located,
    dropped: events.flatMap(({ value, problem }, at) => {
      const reason = problem ?? value.dropped;
      return reason ? [{ eventId: eventIds[at], problem: reason }] : [];
    }),
    rmsSByIteration: rmsSByIteration(state),
    unweightedRmsS: Math.sqrt(
      totalOver(events, kept, 'plainS2') / totalOver(events, kept, 'readings'),
    ),
    damping: appraisal.damping,
    pickErrorS: appraisal.pickErrorS,
    varianceInflation: appraisal.varianceInflation,
  };
}

/** A result as a model to locate in. */
export function modelOfResult(
  result: Pick<InversionResult, 'model' | 'corrections' | 'isSpherical'>,
): VelocityModel {
  const { model, isSpherical } = result;
  return {
    ...('layers' in model
      ? { layers: model.layers.map(({ topKm, vpKmS, vsKmS }) => ({ topKm, vpKmS, vsKmS })) }
      : modelOfBlocks(blockModelSchema.parse(model))),
    isSpherical,
    corrections: result.corrections.map(({ station, pS, sS }) => ({
      station,
      pS: pS ?? 0,
      sS: sS ?? 0,
    })),
  };
}

function solvedModel(
  unknowns: Unknowns,
  values: readonly number[],
  { estimates, rays }: ModelAppraisal,
): SolvedModel {
  const { layers, blocks } = unknowns.modelOf(values);
  const solved = <Part>(part: Part, region: number): Part & RegionEstimates => {
    const [p, s] = [unknowns.velocity('P', region), unknowns.velocity('S', region)];
    return {
      ...part,
      vpErrorKmS: estimates[p].error,
      vsErrorKmS: estimates[s].error,
      vpPosteriorErrorKmS: estimates[p].posteriorError,
      vsPosteriorErrorKmS: estimates[s].posteriorError,
      vpResolution: estimates[p].resolution,
      vsResolution: estimates[s].resolution,
      pRays: rays[p],
      sRays: rays[s],
    };
  };
  return blocks
    ? { ...blocks, regions: blocks.regions.map(solved) }
    : { layers: layers.map(solved) };
}

function solvedCorrections(
  unknowns: Unknowns,
  values: readonly number[],
  { estimates, rays }: ModelAppraisal,
): SolvedCorrection[] {
  const known = (at: number): number | null => (rays[at] > 0 || values[at] ? values[at] : null);
  return unknowns.stationCodes.map((station, index) => {
    const [p, s] = [unknowns.correction('P', index), unknowns.correction('S', index)];
    return {
      station,
      pS: known(p),
      sS: known(s),
      pErrorS: estimates[p].error,
      sErrorS: estimates[s].error,
      pPosteriorErrorS: estimates[p].posteriorError,
      sPosteriorErrorS: estimates[s].posteriorError,
      pRays: rays[p],
      sRays: rays[s],
    };
  });
}
