import { amplitudeCommands } from './amplitudes';
import { automaticCommands } from './automatic';
import { detectionCommands } from './detection';
import { editingCommands } from './editing';
import { overviewCommands } from './overview';
import { pickCommands } from './picks';
import { responseCommands } from './responses';
import { viewingCommands } from './viewing';

export const recordCommands = {
  ...overviewCommands,
  ...viewingCommands,
  ...editingCommands,
  ...pickCommands,
  ...automaticCommands,
  ...amplitudeCommands,
  ...detectionCommands,
  ...responseCommands,
};
