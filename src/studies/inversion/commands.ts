import { adoptRun } from './adopt';
import { blockCommands } from './block-models';
import { exportBlocks, exportRun } from './export';
import { pictureCommands } from './pictures';
import { runCommands } from './runs';
import { studyCommands } from './studies';

export const inversionCommands = {
  ...runCommands,
  ...studyCommands,
  ...pictureCommands,
  ...blockCommands,
  'inversions.adopt': adoptRun,
  'inversions.export': exportRun,
  'blocks.export': exportBlocks,
};
