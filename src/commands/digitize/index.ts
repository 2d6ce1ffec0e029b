import { datingCommands } from './dating';
import { findEnvelope } from './find-envelope';
import { scanCommands } from './from-files';
import { tracingCommands } from './tracings';

export const digitizeCommands = {
  ...scanCommands,
  ...datingCommands,
  ...tracingCommands,
  'envelopes.find': findEnvelope,
};
