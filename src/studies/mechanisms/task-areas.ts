import { taskArea } from '#jobs/task';

export const mechanismTasks = taskArea('mechanisms', () => import('./tasks'));
