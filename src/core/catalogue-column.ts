import type { Text } from './text';

export type CatalogueColumn = Readonly<{
  id: string;
  label: Text;
  unit?: string;
  decimals?: number;
  /** Averaged, binned and contoured by its logarithm. */
  isLog?: boolean;
}>;
