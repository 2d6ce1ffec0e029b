import { taskArea } from '#jobs/task';

export const catalogueTasks = taskArea('catalogue', () => import('./tasks'));
