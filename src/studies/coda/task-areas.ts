import { taskArea } from '#jobs/task';

export const codaTasks = taskArea('coda', () => import('#jobs/tasks/coda'));
