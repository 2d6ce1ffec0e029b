import type { Context } from '../command';
import type { Scenario } from './method/scenario';

/** Adds one workspace's share to the demo, after the parts listed before it. */
export type DemoPart = (context: Context, scenario: Scenario) => Promise<void>;
