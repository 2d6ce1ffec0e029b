import { taskArea } from '#jobs/task';

export const fileTasks = taskArea('files', () => import('#jobs/tasks/files'));
export const locationTasks = taskArea('location', () => import('#jobs/tasks/location'));
export const waveformTasks = taskArea('waveforms', () => import('#jobs/tasks/waveforms'));
export const recordTasks = taskArea('records', () => import('#jobs/tasks/records'));
export const reportTasks = taskArea('report', () => import('#jobs/tasks/report'));

export const SHARED_TASK_AREAS = [
  fileTasks,
  locationTasks,
  waveformTasks,
  recordTasks,
  reportTasks,
];
