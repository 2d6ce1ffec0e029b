import { taskArea } from '#jobs/task';

export const relocationTasks = taskArea('relocation', () => import('./tasks'));
