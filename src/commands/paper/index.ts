import { datingCommands } from '../digitize/dating';
import { findEnvelope } from '../digitize/find-envelope';
import { scanCommands } from '../digitize/from-files';
import { tracingSampleCommands } from '../digitize/tracing-samples';
import { tracingCommands } from '../digitize/tracings';
import { envelopeFileCommands } from './coda-q';
import { envelopeCommands } from './envelopes';
import { sheetCommands } from './sheets';
import { stitchCommands } from './stitch';

export const paperCommands = {
  ...sheetCommands,
  ...stitchCommands,
  ...envelopeCommands,
  ...envelopeFileCommands,
  ...scanCommands,
  ...datingCommands,
  ...tracingCommands,
  ...tracingSampleCommands,
  'envelopes.find': findEnvelope,
};
