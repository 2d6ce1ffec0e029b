import type { DemoPart } from '#campaign/demo/part';
import { mechanismCommands } from './commands';

const [SOLVED_EVENTS, POOLED_EVENTS] = [50, 12];

/**
 * All slip to the left on a vertical fault striking 125°. As with most portable networks, few are
 * surrounded well enough to be solved alone. The smaller events are left for the user.
 */
export const addDemoMechanisms: DemoPart = async (context, { events }) => {
  const ids = [...events].sort((one, other) => other.magnitude - one.magnitude).map(({ id }) => id);
  await mechanismCommands['mechanisms.solve'].run(
    { eventIds: ids.slice(0, SOLVED_EVENTS) },
    context,
  );
  await mechanismCommands['mechanisms.saveComposite'].run(
    { name: 'Largest events', eventIds: ids.slice(0, POOLED_EVENTS) },
    context,
  );
};
