import { datingCommands } from './dating';
import { findEnvelope } from './find-envelope';
import { scanCommands } from './from-files';
import { tracingSampleCommands } from './tracing-samples';
import { tracingCommands } from './tracings';

export const digitizeCommands = {
  ...scanCommands,
  ...datingCommands,
  ...tracingCommands,
  ...tracingSampleCommands,
  'envelopes.find': findEnvelope,
};
