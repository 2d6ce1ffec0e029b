import type { Study } from '#campaign/study';
import { SHARED_TASK_AREAS } from '#campaign/task-areas';
import type { TaskArea } from '#jobs/task';
import { taskHandler } from '#jobs/worker';
import { STUDY_TASK_AREAS } from '#studies/shortcuts';
import { exchangeTasks, safekeepingTasks } from './task-areas';

const AREAS = [...SHARED_TASK_AREAS, ...STUDY_TASK_AREAS, safekeepingTasks, exchangeTasks];

/** The entry of each worker thread. */
export const handle = taskHandler(async (name) => {
  const isWanted = (area: TaskArea): boolean => area.name === name;
  const known = AREAS.find(isWanted);
  if (known) return known;
  const { STUDIES } = await import('#studies/index');
  return STUDIES.flatMap((study: Study) => study.tasks ?? []).find(isWanted)!;
});
