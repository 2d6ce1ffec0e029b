import type { Campaign } from '#campaign/campaign';
import type { CatalogueColumn } from '#methods/catalogue/columns';

/** What another workspace has measured for events, as columns of the catalogue. */
export type ResultColumns = Readonly<{
  /** Those that methods/catalogue/columns does not already describe. */
  columns: readonly CatalogueColumn[];
  read(
    campaign: Campaign,
  ): { eventId: string; values: Record<string, number | null>; isStale: boolean }[];
}>;
