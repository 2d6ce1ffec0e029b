import { taskArea } from '#jobs/task';

export const fileTasks = taskArea('files', () => import('./import/tasks'));
export const locationTasks = taskArea('location', () => import('./location/tasks'));
export const networkTasks = taskArea('network', () => import('./network/tasks'));
export const waveformTasks = taskArea('waveforms', () => import('./waveforms/tasks'));
export const recordTasks = taskArea('records', () => import('./records/tasks'));
export const associationTasks = taskArea('association', () => import('./association/tasks'));
export const reportTasks = taskArea('report', () => import('./report/tasks'));

export const SHARED_TASK_AREAS = [
  fileTasks,
  locationTasks,
  networkTasks,
  waveformTasks,
  recordTasks,
  associationTasks,
  reportTasks,
];
