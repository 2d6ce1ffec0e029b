import { taskArea } from '#jobs/task';

export const codaTasks = taskArea('coda', () => import('./tasks'));
