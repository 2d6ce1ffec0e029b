import { taskArea } from '#jobs/task';

export const sourceTasks = taskArea('source', () => import('#jobs/tasks/source'));
