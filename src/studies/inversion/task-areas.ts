import { taskArea } from '#jobs/task';

export const inversionTasks = taskArea('inversion', () => import('#jobs/tasks/inversion'));
