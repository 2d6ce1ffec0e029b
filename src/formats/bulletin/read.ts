import type { CatalogueFile } from '../catalogue';
import { readHypodd, readHypoddStations } from '../hypodd/read';
import { readArchive } from '../hypoinverse/read';
import { readArchiveStations } from '../hypoinverse/stations';
import { readNordic } from '../nordic/read';
import { readStation0 } from '../nordic/station0';
import { readQuakeMl } from '../quakeml/read';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import { formatNames } from './messages';
import type { BulletinKind } from './recognise';

const READERS = {
  nordic: readNordic,
  station0: readStation0,
  quakeml: readQuakeMl,
  hypoinverse: readArchive,
  'hypoinverse-stations': readArchiveStations,
  hypodd: readHypodd,
  'hypodd-stations': readHypoddStations,
};

export function readBulletin(
  source: Source,
  kind: BulletinKind,
  choices: ReadChoices = {},
): CatalogueFile {
  return { format: formatNames[kind], ...READERS[kind](source, choices) };
}
