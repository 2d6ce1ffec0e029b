import { taskArea } from '#jobs/task';

export const detectionTasks = taskArea('detection', () => import('./tasks'));
