import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

/** The rows of a published table, with numbers as numbers. */
export function publishedRows(path: string) {
  const content = readFileSync(path, 'utf8');
  return Papa.parse(content, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}
