import type { Importer } from './importer';

export const CATALOGUE_IMPORTERS: readonly Importer[] = [];
