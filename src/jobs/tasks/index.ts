/**
 * What workers can run, by area. Each module exports only tasks: functions of one cloneable
 * input and, if they report progress, a `TaskContext`. An area loads when it is first used.
 */
export const TASK_AREAS = {
  files: () => import('./files'),
  location: () => import('./location'),
  paper: () => import('./paper'),
  inversion: () => import('./inversion'),
  waveforms: () => import('./waveforms'),
  scans: () => import('./scans'),
  stitch: () => import('./stitch'),
  digitize: () => import('./digitize'),
  records: () => import('./records'),
  cassettes: () => import('./cassettes'),
  coda: () => import('./coda'),
  source: () => import('./source'),
  anisotropy: () => import('./anisotropy'),
  crust: () => import('./crust'),
  catalogue: () => import('./catalogue'),
  report: () => import('./report'),
  safekeeping: () => import('./safekeeping'),
  exchange: () => import('./exchange'),
};
