import type { SeismicEvent } from '#core/event';
import type { LocationSettings } from '#core/location-settings';
import type { Problem } from '#core/problem';
import type { SpReading } from '#core/sp-reading';
import type { Station } from '#core/station';
import type { Text } from '#core/text';
import type { VelocityModel } from '#core/velocity-model';
import type { CodaRow } from './table/kinds/coda-q';

/** What any file of stations, models or events holds. A model with no name takes the file's. */
export type Catalogue = Readonly<{
  stations?: Station[];
  models?: (VelocityModel & { name?: string })[];
  events?: SeismicEvent[];
  spReadings?: SpReading[];
  codaRows?: CodaRow[];
  settings?: LocationSettings;
}>;

/** A catalogue as a reader found it. */
export type CatalogueFile = Catalogue & Readonly<{ format: Text; warnings: Problem[] }>;
