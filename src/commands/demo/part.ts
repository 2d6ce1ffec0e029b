import type { Scenario } from '#methods/demo/scenario';
import type { Context } from '../command';

/** Adds one workspace's share to the demo, after the parts listed before it. */
export type DemoPart = (context: Context, scenario: Scenario) => Promise<void>;
