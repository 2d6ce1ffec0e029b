import type { CatalogueFile } from '../catalogue';
import { readHypoddEvents, readHypoddResults } from '../hypodd/events';
import { readHypodd, readHypoddStations } from '../hypodd/read';
import { readCrustModel } from '../hypoinverse/model';
import { readArchive } from '../hypoinverse/read';
import { readArchiveStations } from '../hypoinverse/stations';
import { readSummary } from '../hypoinverse/summary';
import { readIsf } from '../isf/read';
import { readNonLinLocPicks } from '../nonlinloc/picks';
import { readNonLinLocResults } from '../nonlinloc/results';
import { readNordic } from '../nordic/read';
import { readStation0 } from '../nordic/station0';
import { readQuakeMl } from '../quakeml/read';
import { readRealStations } from '../real/stations';
import { readSeiscompEvents } from '../seiscomp/events';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import { readZmap } from '../zmap/read';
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
  'hypodd-events': readHypoddEvents,
  'hypodd-results': readHypoddResults,
  'hypoinverse-summary': readSummary,
  'hypoinverse-model': readCrustModel,
  'nonlinloc-picks': readNonLinLocPicks,
  'nonlinloc-results': readNonLinLocResults,
  'real-stations': readRealStations,
  seiscomp: readSeiscompEvents,
  isf: readIsf,
  zmap: readZmap,
};

export function readBulletin(
  source: Source,
  kind: BulletinKind,
  choices: ReadChoices = {},
): CatalogueFile {
  return { format: formatNames[kind], ...READERS[kind](source, choices) };
}
