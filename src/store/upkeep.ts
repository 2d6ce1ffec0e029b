import type { Named } from './collection';
import type { Journal, Touched } from './journal';

/** How to work something out from a campaign, and how to keep it true at the cost of what changes. */
export type Upkeep<View, State> = Readonly<{
  build(campaign: View): State;
  /** Any change to these has it built again. */
  restsOn?: readonly Named[];
  /** Alters the state to what `build` would now give. */
  update?(campaign: View, state: State, touched: Touched): void;
}>;

const MOST_STATES = 200;

/** Holds the states that were wanted last. */
export class Keeper {
  private readonly kept = new Map<unknown, Readonly<{ mark: number; state: unknown }>>();

  constructor(private readonly journal: Journal) {}

  current<View, State>(campaign: View, upkeep: Upkeep<View, State>, key: unknown): State {
    const { kept, journal } = this;
    const [{ build, restsOn = [], update }, { mark }, old] = [upkeep, journal, kept.get(key)];
    // One whose update fails halfway must not be found again.
    kept.delete(key);
    const touched = old && journal.since(old.mark);
    const isSound = touched && restsOn.every((one) => touched(one).size === 0);
    const state = isSound ? (old.state as State) : build(campaign);
    if (isSound && old.mark !== mark) update?.(campaign, state, touched);
    kept.set(key, { mark, state });
    if (kept.size > MOST_STATES) kept.delete(kept.keys().next().value);
    return state;
  }
}
