import type { CatalogueColumn } from '#core/catalogue-column';
import type { Campaign } from '#store/campaign';

/** What a study has measured for events, as columns of the catalogue. */
export type ResultColumns = Readonly<{
  /** Those that the catalogue does not already describe. */
  columns: readonly CatalogueColumn[];
  read(
    campaign: Campaign,
  ): { eventId: string; values: Record<string, number | null>; isStale: boolean }[];
}>;
