import { recordedEvents } from '#campaign/demo/method/records';
import type { DemoPart } from '#campaign/demo/part';
import { anisotropyCommands } from './commands';

const MEASURED_EVENTS = 3;

/** The demo's three-component stations all stand over cracked rock. */
export const addDemoAnisotropy: DemoPart = async (context, scenario) => {
  const eventIds = recordedEvents(scenario)
    .slice(0, MEASURED_EVENTS)
    .map(({ id }) => id);
  await anisotropyCommands['splitting.measure'].run({ eventIds }, context);
};
