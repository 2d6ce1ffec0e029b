import { taskArea } from '#jobs/task';

export const safekeepingTasks = taskArea('safekeeping', () => import('./safekeeping/tasks'));
export const exchangeTasks = taskArea('exchange', () => import('./exchange/tasks'));
