import { recordedEvents } from '#methods/demo/records';
import { anisotropyCommands } from '../anisotropy/index';
import type { DemoPart } from './part';

const MEASURED_EVENTS = 3;

/** The demo's three-component stations all stand over cracked rock. */
export const addDemoAnisotropy: DemoPart = async (context, scenario) => {
  const eventIds = recordedEvents(scenario)
    .slice(0, MEASURED_EVENTS)
    .map(({ id }) => id);
  await anisotropyCommands['splitting.measure'].run({ eventIds }, context);
};
