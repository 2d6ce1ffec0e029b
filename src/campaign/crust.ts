import type { CrustSettings, SpReading } from '#methods/crust/model';
import { collection } from './collection';

export const crustSetup = collection<{ id: 'crust'; settings: CrustSettings }>('crustSetup');

/** Readings that were typed or imported. Those made of picks are worked out afresh each time. */
export type StoredSpReading = SpReading & { id: string; isExcluded?: boolean };
export const spReadings = collection<StoredSpReading>('spReadings');

/** What the analyst adds to the reading, made of picks, that has that id. */
export type SpChoice = Partial<
  Pick<StoredSpReading, 'interface' | 'amplitudeRatio' | 'isExcluded'>
> & {
  id: string;
};
export const spChoices = collection<SpChoice>('spChoices');
