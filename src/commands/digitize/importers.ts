import type { Importer } from '../import/importer';

export const SHEET_IMPORTERS: readonly Importer[] = [];
