import type { Importer } from '../import/importer';

export const MODEL_IMPORTERS: readonly Importer[] = [];
