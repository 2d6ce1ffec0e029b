import type { ExportFormat, ExportNeed } from '../export-format';
import { writeHypodd, writeHypoddStations } from '../hypodd/write';
import { writeArchive } from '../hypoinverse/write';
import { NEW_LAYOUT, OLD_LAYOUT } from '../nordic/layouts';
import { writeStation0 } from '../nordic/station0';
import { writeNordic } from '../nordic/write';
import { writeQuakeMl } from '../quakeml/write';
import { formatNames } from './messages';

function bulletin(
  id: keyof typeof formatNames,
  fileName: string,
  needs: ExportNeed[],
  write: ExportFormat['write'],
): ExportFormat {
  const mediaType = fileName.endsWith('.xml') ? 'application/xml' : 'text/plain';
  return {
    title: formatNames[id],
    fileName,
    mediaType,
    needs,
    takesReadings: !needs.includes('stations'),
    write,
  };
}

export const BULLETIN_EXPORTS = {
  nordic: bulletin('nordic', 'nordic.out', ['events'], ({ events }) =>
    writeNordic(events, OLD_LAYOUT),
  ),
  nordic2: bulletin('nordic2', 'nordic2.out', ['events'], ({ events }) =>
    writeNordic(events, NEW_LAYOUT),
  ),
  station0: bulletin('station0', 'STATION0.HYP', ['stations', 'layers'], ({ stations, layers }) =>
    writeStation0(stations, layers),
  ),
  quakeml: bulletin('quakeml', 'events.xml', ['events'], ({ events }) => writeQuakeMl(events)),
  hypoinverse: bulletin('hypoinverse', 'events.arc', ['events'], ({ events }) =>
    writeArchive(events),
  ),
  hypodd: bulletin('hypodd', 'phase.dat', ['origins'], ({ events }) => writeHypodd(events)),
  'hypodd-stations': bulletin('hypodd-stations', 'station.dat', ['stations'], ({ stations }) =>
    writeHypoddStations(stations),
  ),
};
