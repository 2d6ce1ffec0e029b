import type { ExportFormat, ExportNeed } from '../export-format';
import { writeHypodd, writeHypoddStations } from '../hypodd/write';
import { writeArchive } from '../hypoinverse/write';
import { NEW_LAYOUT, OLD_LAYOUT } from '../nordic/layouts';
import { writeStation0 } from '../nordic/station0';
import { writeNordic } from '../nordic/write';
import { writeQuakeMl } from '../quakeml/write';
import { withPlainCodes } from '../station-codes';
import { withCorrectionsAsDelays, withoutCorrections } from '../station-delays';
import { formatNames } from './messages';

function bulletin(
  id: keyof typeof formatNames,
  fileName: string,
  needs: ExportNeed[],
  write: ExportFormat['write'],
): ExportFormat {
  const isXml = fileName.endsWith('.xml');
  return {
    title: formatNames[id],
    fileName,
    mediaType: isXml ? 'application/xml' : 'text/plain',
    needs,
    // A file of stations takes them for their codes.
    takesReadings: true,
    write: isXml ? write : withPlainCodes(write),
  };
}

export const BULLETIN_EXPORTS = {
  nordic: {
    ...bulletin('nordic', 'nordic.out', ['events'], ({ events }) =>
      writeNordic(events, OLD_LAYOUT),
    ),
    holdsMechanisms: true,
  },
  nordic2: {
    ...bulletin('nordic2', 'nordic2.out', ['events'], ({ events }) =>
      writeNordic(events, NEW_LAYOUT),
    ),
    holdsMechanisms: true,
  },
  station0: bulletin(
    'station0',
    'STATION0.HYP',
    ['stations', 'layers'],
    withCorrectionsAsDelays(({ stations, layers }) => writeStation0(stations, layers)),
  ),
  quakeml: {
    ...bulletin('quakeml', 'events.xml', ['events'], ({ events }) => writeQuakeMl(events)),
    holdsStatus: true,
    holdsMechanisms: true,
  },
  hypoinverse: bulletin('hypoinverse', 'events.arc', ['events'], ({ events }) =>
    writeArchive(events),
  ),
  hypodd: bulletin('hypodd', 'phase.dat', ['origins'], ({ events }) => writeHypodd(events)),
  'hypodd-stations': bulletin(
    'hypodd-stations',
    'station.dat',
    ['stations'],
    withoutCorrections(({ stations }) => writeHypoddStations(stations)),
  ),
};
