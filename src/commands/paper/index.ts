import { codaCommands } from './coda-q';
import { envelopeCommands } from './envelopes';
import { sheetCommands } from './sheets';
import { stitchCommands } from './stitch';

export const paperCommands = {
  ...sheetCommands,
  ...stitchCommands,
  ...envelopeCommands,
  ...codaCommands,
};
