import { recordedEvents } from '#campaign/demo/method/records';
import type { DemoPart } from '#campaign/demo/part';
import { codaCommands } from './commands';

const MEASURED_EVENTS = 3;

/** The other events are left for the user to measure. */
export const addDemoCoda: DemoPart = async (context, scenario) => {
  const eventIds = recordedEvents(scenario).map(({ id }) => id);
  await codaCommands['coda.measure'].run({ eventIds: eventIds.slice(0, MEASURED_EVENTS) }, context);
};
