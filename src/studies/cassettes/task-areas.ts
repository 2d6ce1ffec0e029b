import { taskArea } from '#jobs/task';

export const cassetteTasks = taskArea('cassettes', () => import('./tasks'));
