import { pickCommands } from './picks';

export const recordCommands = { ...pickCommands };
