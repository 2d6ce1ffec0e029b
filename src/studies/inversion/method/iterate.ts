import type { Position } from '#core/geodesy';
import { MAX_AUTOMATIC_ITERATIONS, type QualityGate } from '#core/inversion-settings';
import { InputError, type Problem } from '#core/problem';
import { tiesOf } from './block-ties';
import type { Linearisation } from './damped-system';
import { problems } from './messages';
import type { NormalEquations } from './normal-equations';
import { easedGate } from './quality-gate';
import { checkReference, startingValues } from './start';
import {
  advanced,
  eventRmsS,
  keptIndices,
  totalOver,
  type Ending,
  type InversionState,
} from './state';
import type { Proposal, StepRequest } from './step';
import type { InversionSetup, Survey, SurveyRequest } from './survey';

/** A run has come to rest when a step takes less than this share off Σ w r². */
export const RESTING_GAIN = 0.002;
/** Equations that promise more than this share, when no step delivers, mean a diverging run. */
const DIVERGING_GAIN = 0.2;
/** An event's Σ w r² is computed no closer than this, so exact times do not seem to diverge. */
const NOISE_S2 = 1e-4;
const MAX_FAILURES = 4;
const MAX_REVIEWS = 3;

/** The two heavy tasks, wherever they run. */
export type Engine = Readonly<{
  survey(
    request: Pick<SurveyRequest, 'values' | 'gate' | 'isThorough' | 'isRough' | 'starts'> &
      /** Whether a later survey will follow, so that this one may make do with quick rays. */
      Readonly<{ mayBeQuick?: boolean }>,
  ): Promise<Survey>;
  propose(request: StepRequest): Promise<Proposal | null>;
}>;

export type Finish = Readonly<{
  state: InversionState;
  at: Linearisation;
  ending: Ending;
  warnings: Problem[];
}>;

/**
 * Steps until the misfit rests, then reviews: every event is searched for afresh and judged by
 * the strict gate. If that changes the picture the run goes on; it always ends on a review.
 */
export async function iterate(
  engine: Engine,
  setup: InversionSetup,
  starts: readonly (Position | null)[],
  onState: (state: InversionState) => void,
  resumed?: InversionState,
): Promise<Finish> {
  const run = await (resumed
    ? Run.resume(engine, setup, resumed)
    : Run.begin(engine, setup, starts));
  const { iterations } = setup.settings;
  const limit = iterations ?? MAX_AUTOMATIC_ITERATIONS;
  onState(run.state);
  let ending: Ending | null = null;
  let isLost = false;
  while (!ending) {
    if (run.iteration >= limit - 1) run.freeBlocks();
    const gain = run.iteration < limit ? await run.step() : 'iteration-limit';
    onState(run.state);
    if (!(typeof gain === 'number' && gain > RESTING_GAIN) && run.freeBlocks()) continue;
    if (typeof gain === 'number' && gain > (iterations === null ? run.restingGain : 0)) continue;
    isLost = gain === 'diverged' || run.fitsNoEvent;
    const hasChanged = await run.review(!isLost);
    if (gain === 'iteration-limit') ending = gain;
    else if (isLost) ending = 'diverged';
    else if (!hasChanged || run.state.reviews >= MAX_REVIEWS) ending = 'converged';
  }
  const { state, at } = run;
  const droppedCount = starts.length - keptIndices(state.events).length;
  const { degreesOfFreedom } = at.equations;
  const warnings = [
    ...(degreesOfFreedom <= run.unknownCount
      ? [problems.underdetermined(degreesOfFreedom, run.unknownCount)]
      : []),
    ...(ending === 'diverged' ? [problems.diverged(run.iteration)] : []),
    ...(ending === 'iteration-limit' && isLost ? [problems.unfitted(limit)] : []),
    ...(ending === 'iteration-limit' && iterations === null ? [problems.notConverged(limit)] : []),
    ...(droppedCount > starts.length / 2
      ? [problems.mostDropped(droppedCount, starts.length)]
      : []),
  ];
  return { state, at, ending, warnings };
}

class Run {
  private constructor(
    private readonly engine: Engine,
    private readonly setup: InversionSetup,
    public state: InversionState,
    private equations: NormalEquations,
  ) {}

  static async begin(
    engine: Engine,
    setup: InversionSetup,
    starts: readonly (Position | null)[],
  ): Promise<Run> {
    const values = startingValues(setup);
    const isRough = !!setup.model.blocks;
    const first = await engine.survey({ values, gate: null, isThorough: false, isRough, starts });
    const { events, equations } = withEvents(first);
    const movesAsStrips = tiesOf(setup.model.blocks, setup.settings).rows.length > 0;
    const state = {
      startValues: values,
      values,
      events,
      earlierMisfitsS2: [],
      reviews: 0,
      movesAsStrips,
    };
    const run = new Run(engine, setup, state, equations);
    // How far to ease the gate is known only now that the events are located.
    if (setup.settings.qualityGate || isRough) run.take(await run.survey(values, run.gate, false));
    checkReference(setup, run.equations.rays);
    return run;
  }

  /** The equations are not kept with a state, so they are summed again. */
  static async resume(engine: Engine, setup: InversionSetup, state: InversionState): Promise<Run> {
    const starts = state.events.map(({ value }) => value?.position ?? null);
    const gate = gateOf(setup, state);
    const survey = await engine.survey({ values: state.values, gate, isThorough: false, starts });
    const { events, equations } = withEvents(survey);
    return new Run(engine, setup, { ...state, events }, equations);
  }

  get iteration(): number {
    return this.state.earlierMisfitsS2.length;
  }

  /** With many readings to an unknown, a smaller gain can still move it by more than its error. */
  get restingGain(): number {
    return Math.min(RESTING_GAIN, this.unknownCount / Math.max(1, this.equations.degreesOfFreedom));
  }

  /** The velocities and corrections that some ray reaches. */
  get unknownCount(): number {
    return this.equations.rays.filter((count) => count > 0).length;
  }

  get fitsNoEvent(): boolean {
    const limitS = this.setup.settings.qualityGate?.maxRmsS ?? Infinity;
    return eventRmsS(this.state.events).every((rmsS) => rmsS > limitS);
  }

  get at(): Linearisation {
    const { values, events } = this.state;
    const misfitS2 = totalOver(events, keptIndices(events), 'misfitS2');
    return { values, equations: this.equations, misfitS2 };
  }

  /**
   * Free from the first step, small blocks take up the misfit around hypocentres that are still
   * wrong, and hold them there. So they move as strips until that gains no more. False if they were free.
   */
  freeBlocks(): boolean {
    const { movesAsStrips = false } = this.state;
    if (movesAsStrips) this.state = { ...this.state, movesAsStrips: false };
    return movesAsStrips;
  }

  /** Takes one step if any lowers the misfit of the same events; gives the share that it took off. */
  async step(): Promise<number | 'diverged'> {
    const { setup, state, at } = this;
    const kept = keptIndices(state.events);
    let isDiverging = false;
    for (let failures = 0; failures < MAX_FAILURES; failures++) {
      const { startValues, movesAsStrips } = state;
      const request = { setup, startValues, at, failures, movesAsStrips };
      const proposal = await this.engine.propose(request);
      if (!proposal) return 'diverged';
      const { values, gainS2, costS2, isAtBrink } = proposal;
      isDiverging ||=
        isAtBrink || gainS2 - costS2 > DIVERGING_GAIN * at.misfitS2 + NOISE_S2 * kept.length;
      if (gainS2 <= 0) break;
      const { events, equations } = await this.survey(values, this.gate, false);
      const fallS2 = at.misfitS2 - totalOver(events, kept, 'misfitS2');
      if (!(fallS2 > Math.max(0, costS2)) || keptIndices(events).length === 0) {
        // A shorter step would promise still less, and the run would rest after it anyway.
        if (gainS2 < this.restingGain * at.misfitS2 && !isDiverging) break;
        continue;
      }
      this.state = advanced(state, values, events);
      this.equations = equations;
      const share = fallS2 / at.misfitS2;
      return isAtBrink && share <= RESTING_GAIN ? 'diverged' : share;
    }
    return isDiverging ? 'diverged' : 0;
  }

  /** Whether the wide search and the strict gate changed enough to be worth more steps. */
  async review(isStrict: boolean): Promise<boolean> {
    const { values, events: before, reviews } = this.state;
    const { misfitS2 } = this.at;
    // A model that diverged is no fair judge of events, so its gate stays as it was.
    if (isStrict) this.state = { ...this.state, reviews: reviews + 1 };
    this.take(await this.survey(values, this.gate, true));
    const kept = keptIndices(before);
    const { events } = this.state;
    const fallS2 = misfitS2 - totalOver(events, kept, 'misfitS2');
    const keptNow = keptIndices(events);
    const changedCount = 2 * new Set([...kept, ...keptNow]).size - kept.length - keptNow.length;
    return fallS2 > RESTING_GAIN * misfitS2 || changedCount > RESTING_GAIN * kept.length;
  }

  private get gate(): QualityGate | null {
    return gateOf(this.setup, this.state);
  }

  private survey(values: number[], gate: QualityGate | null, isThorough: boolean): Promise<Survey> {
    const starts = this.state.events.map(({ value }) => value?.position ?? null);
    return this.engine.survey({ values, gate, isThorough, starts, mayBeQuick: !isThorough });
  }

  private take(survey: Survey): void {
    const { events, equations } = withEvents(survey);
    this.state = { ...this.state, events };
    this.equations = equations;
  }
}

function gateOf(
  { settings }: InversionSetup,
  { reviews, events }: InversionState,
): QualityGate | null {
  return reviews > 0 ? settings.qualityGate : easedGate(settings.qualityGate, eventRmsS(events));
}

/** Refuses a survey that leaves nothing to invert. */
function withEvents(survey: Survey): Survey {
  const { events } = survey;
  if (keptIndices(events).length > 0) return survey;
  const dropped = events.find(({ value }) => value)?.value?.dropped;
  throw new InputError(
    dropped ? problems.nonePass(dropped.text) : problems.noneLocated(events[0].problem!.text),
  );
}
