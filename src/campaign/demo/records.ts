import { geophone } from '#core/response';
import { text } from '#core/text';
import { keepTraces, putResponses, putTraces } from '../records/store';
import { recordTasks } from '../task-areas';
import { DEMO_GEOPHONE } from './method/records';
import type { DemoPart } from './part';

const LABEL = text('Add the made-up records', 'Añadir los registros inventados');

export const addDemoRecords: DemoPart = async (context, scenario) => {
  const made = await context.pool.run(recordTasks, 'makeDemoRecords', scenario, {
    signal: context.signal,
  });
  const kept = await Promise.all(
    made.map(({ eventId, traces }) =>
      keepTraces(context, `event-${eventId}-made-up.mseed`, traces),
    ),
  );
  const ids = new Set(made.flatMap(({ traces }) => traces.map(({ id }) => id)));
  const response = { ...geophone(DEMO_GEOPHONE), constants: DEMO_GEOPHONE };
  context.campaign.change(LABEL, (edit) => {
    for (const traces of kept) putTraces(edit, traces);
    putResponses(
      edit,
      [...ids].map((id) => ({ ...response, id, startUs: null, endUs: null })),
    );
  });
};
