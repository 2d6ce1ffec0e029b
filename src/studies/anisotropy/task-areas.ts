import { taskArea } from '#jobs/task';

export const anisotropyTasks = taskArea('anisotropy', () => import('./tasks'));
