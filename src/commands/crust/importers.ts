import type { Importer } from '../import/importer';

export const SP_IMPORTERS: readonly Importer[] = [];
