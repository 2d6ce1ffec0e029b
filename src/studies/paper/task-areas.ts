import { taskArea } from '#jobs/task';

export const paperTasks = taskArea('paper', () => import('./tasks/paper'));
export const scanTasks = taskArea('scans', () => import('./tasks/scans/index'));
export const stripTasks = taskArea('strips', () => import('./tasks/strips'));
export const stitchTasks = taskArea('stitch', () => import('./tasks/stitch'));
export const digitizeTasks = taskArea('digitize', () => import('./tasks/digitize'));
export const drawerTasks = taskArea('drawer', () => import('./tasks/drawer'));
