import { datingCommands } from './dating/dating';
import { drawerCommands } from './drawer/commands';
import { envelopeFileCommands } from './envelopes/coda-q';
import { envelopeCommands } from './envelopes/envelopes';
import { findEnvelope } from './envelopes/find-envelope';
import { scanCommands } from './from-files';
import { sheetCommands } from './sheets/sheets';
import { stitchCommands } from './sheets/stitch';
import { stripCommands } from './strips/commands';
import { tracingSampleCommands } from './tracings/tracing-samples';
import { tracingCommands } from './tracings/tracings';

export const paperCommands = {
  ...sheetCommands,
  ...stitchCommands,
  ...envelopeCommands,
  ...envelopeFileCommands,
  ...scanCommands,
  ...datingCommands,
  ...tracingCommands,
  ...tracingSampleCommands,
  ...stripCommands,
  ...drawerCommands,
  'envelopes.find': findEnvelope,
};
