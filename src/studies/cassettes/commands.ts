import { boxCommands } from './box';
import { stepCommands } from './steps';

export const cassetteCommands = { ...boxCommands, ...stepCommands };
