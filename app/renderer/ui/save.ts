import type { Text } from '#core/text';
import { writeCsv } from '#formats/table/csv-writer';
import { saveFile } from '../api/client';
import { t } from '../state/index';

export type Table = { columns: string[]; rows: (string | number | null)[][] };

export async function saveAs(content: Blob, title: Text, extension: string): Promise<void> {
  const words = t(title).toLowerCase().match(/[\p{L}\d]+/gu) ?? ['sootline'];
  await saveFile(content, `${words.join('-')}.${extension}`);
}

export function saveTable({ columns, rows }: Table, title: Text): Promise<void> {
  return saveAs(new Blob([writeCsv(columns, rows)], { type: 'text/csv' }), title, 'csv');
}
