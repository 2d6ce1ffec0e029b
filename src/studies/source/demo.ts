import { recordedEvents } from '#campaign/demo/method/records';
import { MADE_UP_MEDIUM } from '#campaign/demo/method/seismogram';
import type { DemoPart } from '#campaign/demo/part';
import { sourceCommands } from './commands';
import { DEFAULT_SOURCE_SETTINGS } from './method/settings';

const MEASURED_EVENTS = 3;

/** With the constants that the records were made with. The other events are left for the user. */
export const addDemoSource: DemoPart = async (context, scenario) => {
  const { vsKmS, densityKgM3, radiation } = MADE_UP_MEDIUM;
  const settings = { ...DEFAULT_SOURCE_SETTINGS, vsKmS, densityKgM3, radiation };
  await sourceCommands['source.configure'].run({ settings }, context);
  const eventIds = recordedEvents(scenario).map(({ id }) => id);
  await sourceCommands['source.measure'].run(
    { eventIds: eventIds.slice(0, MEASURED_EVENTS) },
    context,
  );
};
