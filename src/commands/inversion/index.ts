import { adoptRun } from './adopt';
import { exportRun } from './export';
import { runCommands } from './runs';

export const inversionCommands = {
  ...runCommands,
  'inversions.adopt': adoptRun,
  'inversions.export': exportRun,
};
