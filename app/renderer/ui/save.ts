import type { Text } from '#core/text';
import { withByteOrderMark, writeCsv } from '#formats/table/csv-writer';
import { saveFile } from '../api/client';
import { t } from '../state/index';

export type Table = { columns: string[]; rows: (string | number | null)[][] };

export function saveAs(content: Blob, title: Text, extension: string): void {
  const words = t(title)
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? ['sootline'];
  saveFile(content, `${words.join('-')}.${extension}`);
}

export function saveTable({ columns, rows }: Table, title: Text): void {
  saveAs(
    new Blob([withByteOrderMark(writeCsv(columns, rows))], { type: 'text/csv' }),
    title,
    'csv',
  );
}
