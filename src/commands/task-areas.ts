import { taskArea } from '#jobs/task';

export const safekeepingTasks = taskArea('safekeeping', () => import('#jobs/tasks/safekeeping'));
export const exchangeTasks = taskArea('exchange', () => import('#jobs/tasks/exchange'));
