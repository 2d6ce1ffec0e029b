import { eventCommands } from './events';
import { followerCommands } from './followers';
import { locatingCommands } from './locating';
import { modelCommands } from './models';
import { originCommands } from './origins';
import { reviewingCommands } from './reviewing';

export const locationCommands = {
  ...eventCommands,
  ...reviewingCommands,
  ...modelCommands,
  ...locatingCommands,
  ...followerCommands,
  ...originCommands,
};
