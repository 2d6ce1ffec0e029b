import { scanCommands } from './from-files';

export const digitizeCommands = { ...scanCommands };
