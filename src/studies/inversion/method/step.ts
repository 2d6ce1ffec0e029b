import { DampedSystem, type Linearisation } from './damped-system';
import type { InversionSetup } from './survey';
import { Unknowns } from './unknowns';

/** Beyond this share of a velocity, rays change too much for the linearisation to hold. */
const LARGEST_CHANGE = 0.2;
const MAX_CAUTIONS = 12;

export type StepRequest = Readonly<{
  setup: InversionSetup;
  startValues: readonly number[];
  at: Linearisation;
  /** How many steps from this model have already failed. */
  failures: number;
  movesAsStrips?: boolean;
}>;

export type Proposal = Readonly<{
  values: number[];
  /** How far Σ w r² should fall. */
  gainS2: number;
  /** How far the damping's penalty rises, which the misfit's fall must outweigh. */
  costS2: number;
  /** Whether a longer step would have led to velocities that no rock has. */
  isAtBrink: boolean;
}>;

export function systemOf({
  setup,
  startValues,
  at,
  movesAsStrips,
}: Omit<StepRequest, 'failures'>): DampedSystem {
  const unknowns = new Unknowns(setup.model, setup.stationCodes);
  return new DampedSystem(unknowns, setup.settings, startValues, at, movesAsStrips);
}

/**
 * The next model to try: a sound one, near enough for the equations to hold; null if there is
 * none. Each failure halves the step and damps it more, which reins in the weakest unknowns first.
 */
export function proposeStep(request: StepRequest): Proposal | null {
  const { setup, at, failures } = request;
  const unknowns = new Unknowns(setup.model, setup.stationCodes);
  const system = systemOf(request);
  const leastCaution = 1 / Math.max(1, at.equations.degreesOfFreedom);
  let caution = failures === 0 ? 0 : leastCaution * 10 ** failures;
  let isAtBrink = false;
  for (let raised = 0; raised < MAX_CAUTIONS; raised++, caution = 4 * caution || leastCaution) {
    const change = system.step(caution)?.map((full) => full / 2 ** failures);
    if (!change) continue;
    const velocities = at.values.slice(0, unknowns.velocityCount);
    if (velocities.some((kmS, column) => Math.abs(change[column]) > LARGEST_CHANGE * kmS)) continue;
    const values = system.after(change);
    if (unknowns.isSound(values)) {
      const costS2 = system.penaltyS2(values) - system.penaltyS2(at.values);
      return { values, gainS2: system.predictedGainS2(change), costS2, isAtBrink };
    }
    isAtBrink = true;
  }
  return null;
}
