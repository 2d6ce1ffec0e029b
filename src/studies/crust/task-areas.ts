import { taskArea } from '#jobs/task';

export const crustTasks = taskArea('crust', () => import('./tasks'));
