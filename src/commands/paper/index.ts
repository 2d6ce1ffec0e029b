import { codaCommands } from './coda-q';
import { envelopeCommands } from './envelopes';
import { sheetCommands } from './sheets';

export const paperCommands = { ...sheetCommands, ...envelopeCommands, ...codaCommands };
