import { taskArea } from '#jobs/task';

export const sourceTasks = taskArea('source', () => import('./tasks'));
