import { recordedEvents } from '#campaign/demo/method/records';
import type { DemoPart } from '#campaign/demo/part';
import { mechanismCommands } from './commands';

/** The other events are left for the user. All slip to the left on a vertical fault striking 125°. */
export const addDemoMechanisms: DemoPart = async (context, scenario) => {
  const eventIds = recordedEvents(scenario).map(({ id }) => id);
  await mechanismCommands['mechanisms.solve'].run({ eventIds }, context);
  await mechanismCommands['mechanisms.saveComposite'].run(
    { name: 'Largest events', eventIds },
    context,
  );
};
