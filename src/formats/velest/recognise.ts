import { withoutTitle } from '../text/title';

export const CNV_HEADER = /^[ \d]{6} [ \d]{4} [ \d.,-]{5} [ \d.,]{7}[NS] [ \d.,]{8}[EW]/i;
const STATION_FORMAT = /^\s*(```.*\s*)?\( *a\d+ *,.*f\d+\.\d.*\)/i;
const MODEL_OPENING =
  /^(```.*\n)?.*\n\s*\d{1,3}(?![\d.,]\d)([ \t]+[^\d\s-].*|[ \t]*)\n[ \t]*\d+[.,]\d*[ \t]+-?\d*[.,]\d/;
const CONTROL_OPENING =
  /^.*\n[ \t]*(-?[\d.]+[ \t,]+){6}\d+\s*\n[ \t]*\d+[ \t,]+\d+[ \t,]+-?[\d.]+\s*\n[ \t]*\d[ \t,]+\d\s*\n/;

export type VelestFile = 'events' | 'stations' | 'model' | 'control';

/** Which of VELEST's files begins with this text, if any. */
export function recogniseVelest(head: string): VelestFile | null {
  const lines = head.split('\n', 400).map((line) => line.slice(0, 200));
  const opening = lines.join('\n');
  if (STATION_FORMAT.test(withoutTitle(opening))) return 'stations';
  if (lines.slice(0, 5).some((line) => CNV_HEADER.test(line))) return 'events';
  if (CONTROL_OPENING.test(lines.filter((line) => !/^(\*|```)/.test(line)).join('\n')))
    return 'control';
  return MODEL_OPENING.test(opening.trimStart()) || MODEL_OPENING.test(opening) ? 'model' : null;
}
