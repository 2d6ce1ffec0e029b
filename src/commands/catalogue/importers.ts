import type { Importer } from '../import/importer';

export const OVERLAY_IMPORTERS: readonly Importer[] = [];
