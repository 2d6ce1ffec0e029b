import type { Importer } from '../import/importer';

export const RECORD_IMPORTERS: readonly Importer[] = [];
