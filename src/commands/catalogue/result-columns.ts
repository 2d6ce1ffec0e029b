import type { Campaign } from '#campaign/campaign';
import type { CatalogueColumn } from '#methods/catalogue/columns';
import { codaColumns, envelopeColumns, sourceColumns } from './measured-columns';

/** What another workspace has measured for events, as columns of the catalogue. */
export type ResultColumns = Readonly<{
  /** The names of the collections that `read` depends on. */
  collections: readonly string[];
  /** Those that methods/catalogue/columns does not already describe. */
  columns: readonly CatalogueColumn[];
  read(
    campaign: Campaign,
  ): { eventId: string; values: Record<string, number | null>; isStale: boolean }[];
}>;

export const RESULT_COLUMNS: readonly ResultColumns[] = [
  sourceColumns,
  codaColumns,
  envelopeColumns,
];
