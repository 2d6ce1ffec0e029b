import { taskArea } from '#jobs/task';

export const paperTasks = taskArea('paper', () => import('#jobs/tasks/paper'));
export const scanTasks = taskArea('scans', () => import('#jobs/tasks/scans/index'));
export const stitchTasks = taskArea('stitch', () => import('#jobs/tasks/stitch'));
export const digitizeTasks = taskArea('digitize', () => import('#jobs/tasks/digitize'));
