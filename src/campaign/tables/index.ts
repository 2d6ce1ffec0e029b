import { exportCommands } from './export';
import { readingGridCommands } from './reading-grid';
import { stationGridCommands } from './station-grid';

export const tableCommands = { ...exportCommands, ...stationGridCommands, ...readingGridCommands };
