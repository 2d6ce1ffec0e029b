import { recordedEvents } from '#methods/demo/records';
import { anisotropyCommands } from '../anisotropy/index';
import type { DemoPart } from './part';

/** The demo's three-component stations all stand over cracked rock. One event is measured. */
export const addDemoAnisotropy: DemoPart = async (context, scenario) => {
  const [{ id }] = recordedEvents(scenario);
  await anisotropyCommands['splitting.measure'].run({ eventIds: [id] }, context);
};
