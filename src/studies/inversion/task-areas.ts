import { taskArea } from '#jobs/task';

export const inversionTasks = taskArea('inversion', () => import('./tasks'));
