import type { Text } from '#core/text';
import { BULLETIN_EXPORTS } from './bulletin/exports';
import type { Exportable, ExportFormat, ExportNeed } from './export-format';
import { writeDeck } from './hypo71/deck-writer';
import { formatNames } from './hypo71/messages';
import { writePhaseCards } from './hypo71/phase-card-writer';
import { writeSummaryCards } from './hypo71/summary-cards';
import { withPlainCodes } from './station-codes';
import { withCorrectionsAsDelays, withoutCorrections } from './station-delays';
import { withByteOrderMark } from './table/csv-writer';
import { eventsTable, writeEvents } from './table/kinds/events';
import { layersTable, writeLayers } from './table/kinds/layers';
import { tableOf } from './table/kinds/messages';
import { picksTable, writePicks } from './table/kinds/picks';
import { stationsTable, writeStations } from './table/kinds/stations';
import { VELEST_EXPORTS } from './velest/exports';

function csv(
  title: Text,
  name: string,
  need: ExportNeed,
  write: (content: Exportable) => string,
): ExportFormat {
  return {
    title: tableOf(title),
    fileName: `${name}.csv`,
    mediaType: 'text/csv',
    needs: [need],
    write: (content) => ({ content: withByteOrderMark(write(content)), warnings: [] }),
  };
}

const LAYERS = csv(layersTable.title, 'layers', 'layers', ({ layers }) => writeLayers(layers));

/** Everything that the Export menu and `sootline export` offer. The keys are released names. */
export const EXPORT_FORMATS = {
  stations: csv(stationsTable.title, 'stations', 'stations', ({ stations }) =>
    writeStations(stations),
  ),
  events: csv(eventsTable.title, 'events', 'events', ({ events, standings }) =>
    writeEvents(events, standings),
  ),
  picks: csv(picksTable.title, 'picks', 'readings', ({ events }) => writePicks(events)),
  layers: { ...LAYERS, write: withoutCorrections(LAYERS.write) },
  deck: {
    title: formatNames.deck,
    fileName: 'hypo71.inp',
    mediaType: 'text/plain',
    needs: ['stations', 'layers', 'readings'],
    write: withCorrectionsAsDelays(withPlainCodes(writeDeck)),
  },
  'phase-cards': {
    title: formatNames['phase-cards'],
    fileName: 'hypo71.phs',
    mediaType: 'text/plain',
    needs: ['readings'],
    write: withPlainCodes(({ events }) => writePhaseCards(events)),
  },
  'summary-cards': {
    title: formatNames['summary-cards'],
    fileName: 'hypo71.pun',
    mediaType: 'text/plain',
    needs: ['origins'],
    write: ({ events }) => writeSummaryCards(events),
  },
  ...VELEST_EXPORTS,
  ...BULLETIN_EXPORTS,
} satisfies Record<string, ExportFormat>;

export type ExportFormatId = keyof typeof EXPORT_FORMATS;
