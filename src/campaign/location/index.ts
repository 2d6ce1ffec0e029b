import { eventCommands } from './events';
import { locatingCommands } from './locating';
import { modelCommands } from './models';
import { originCommands } from './origins';

export const locationCommands = {
  ...eventCommands,
  ...modelCommands,
  ...locatingCommands,
  ...originCommands,
};
