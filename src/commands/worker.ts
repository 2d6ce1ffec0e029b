import type { Study } from '#campaign/study';
import { SHARED_TASK_AREAS } from '#campaign/task-areas';
import type { TaskArea } from '#jobs/task';
import { taskHandler } from '#jobs/worker';
import { exchangeTasks, safekeepingTasks } from './task-areas';

/** The entry of each worker thread. One that only locates need not load the studies' manifests. */
export const handle = taskHandler(async (name) => {
  const isWanted = (area: TaskArea): boolean => area.name === name;
  const shared = [...SHARED_TASK_AREAS, safekeepingTasks, exchangeTasks].find(isWanted);
  if (shared) return shared;
  const { STUDIES } = await import('#studies/index');
  return STUDIES.flatMap((study: Study) => study.tasks ?? []).find(isWanted)!;
});
