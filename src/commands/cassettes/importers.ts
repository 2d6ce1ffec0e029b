import type { Importer } from '../import/importer';

export const CASSETTE_IMPORTERS: readonly Importer[] = [];
