import { PHASE_CARD } from '../hypo71/recognise';
import { isHypoddEvent, isHypoddResult } from '../hypodd/events';
import { isCrustModel } from '../hypoinverse/model';
import { isSummaryLine } from '../hypoinverse/summary';
import { isIsf } from '../isf/read';
import { isNonLinLocPick } from '../nonlinloc/picks';
import { isNonLinLocResults } from '../nonlinloc/results';
import { isRealStation } from '../real/stations';
import { isSeiscomp } from '../seiscomp/document';
import { withoutTitle } from '../text/title';
import { isZmapLine } from '../zmap/read';
import { isComment } from './words';

export const BULLETIN_KINDS = [
  'quakeml',
  'nordic',
  'station0',
  'hypoinverse',
  'hypoinverse-stations',
  'hypodd',
  'hypodd-stations',
  'hypodd-events',
  'hypodd-results',
  'hypoinverse-summary',
  'hypoinverse-model',
  'nonlinloc-picks',
  'nonlinloc-results',
  'real-stations',
  'seiscomp',
  'isf',
  'zmap',
] as const;
export type BulletinKind = (typeof BULLETIN_KINDS)[number];

/** Year, month and day; then hour, minute and seconds; then the letter for distance. */
export const NORDIC_HEADER = /^ (\d{4}|[ \d]{2}\d\d) [ \d]\d[ \d]\d[ F][ \d]{4} [ \d.,]{4}.[ A-Z]/;
const NORDIC_TYPED = /^ (\d{4}|[ \d]{2}\d\d) [ \d]\d[ \d]\d[ F][ \d]{4} [ \d.,]{4}.([LRD]|.{57}1)/m;
const NORDIC_TITLES = /^ STAT (SP IPHASW|COM NTLO)/m;

export const STATION0_LINE = /^[ -].{5}[ \d]\d[ \d.,]{5}[NS][ \d]{2}\d[ \d.,]{5}[EW]/i;

/**
 * The stations of a HYPO71 deck have the same columns. Only SEISAN has a TEST above 20, a letter
 * for the Moho, or a control line that ends with Vp/Vs.
 */
const STATION0_SIGN =
  /^RESET TEST\((2[1-9]|[3-9]\d|1\d\d)\)|^[ \d.]{21}[NB]|\n *\n[ \d.]{15}[ \d]*\.\d* *(\n[A-Z]{2,5} *$|\n*(?![^]))/im;
/** Far more than HYPO71 takes. The model of such a file may lie beyond the text at hand. */
const MOST_DECK_STATIONS = 700;

export const ARCHIVE_HEADER = /^(1[789]|2[01])\d\d[ 01]\d[ 0-3]\d[ \d]{4}([ \d.]{4}[^,;\t]*)?$/;
export const ARCHIVE_PHASE = /^(?! {4}).{17}(1[789]|2[01])\d\d[ 01]\d[ 0-3]\d[ \d]{4}/;
export const OLD_ARCHIVE_HEADER =
  /^[ \d]\d[ 01]\d[ 0-3]\d[ \d]{8}[ \d]\d[ NS][ \d]{6}\d[ EW][ \d]{4}[ \d-]{4}\d/;
const ARCHIVE_ORIGIN = /^.{16}[ \d]\d[ NS][ \d]{6}\d[ EW][ \d]{4}[ \d-]{4}\d/;

const HYPODD_HEADER = /^\s*#\s*\d{2,4}(\s+\d\d?){4}(\s+\S+){8,9}\s*$/;
const HYPODD_STATION = /^\s*[^\s,;#]+(\s+-?\d+\.\d+){2}(\s+-?[\d.]+)?\s*$/;
const ARCHIVE_STATION =
  /^\S.{4} .{9}[ \d]\d [ \d]\d\.[ \d]{4}[ NS][ \d]{2}\d [ \d]\d\.[ \d]{4}[ EW]/;
const QUAKEML = /<(\w+:)?(quakeml|eventParameters)[\s>]/;

/** Formats in which all lines are alike. */
const LISTS: readonly [BulletinKind, (line: string) => boolean][] = [
  ['nonlinloc-picks', isNonLinLocPick],
  ['hypoinverse-summary', isSummaryLine],
  ['hypodd-events', isHypoddEvent],
  ['hypodd-results', isHypoddResult],
  ['real-stations', isRealStation],
  ['zmap', isZmapLine],
];
const LINES_TRIED = 20;
const LONGEST_LINE = 400;

/** Which of the formats that other programs exchange begins with this text, if any. */
export function recogniseBulletin(head: string): BulletinKind | null {
  if (isSeiscomp(head)) return 'seiscomp';
  if (/^\s*</.test(head) && QUAKEML.test(head)) return 'quakeml';
  if (isIsf(head)) return 'isf';
  if (/^\s*</.test(head)) return null;
  if (isNonLinLocResults(head)) return 'nonlinloc-results';
  if (NORDIC_TYPED.test(head) || NORDIC_TITLES.test(head)) return 'nordic';
  const list = recogniseList(head);
  if (list) return list;
  if (isCrustModel(filledLines(head))) return 'hypoinverse-model';
  const [first = '', second = ''] = filledLines(withoutTitle(head));
  if (HYPODD_HEADER.test(first)) return 'hypodd';
  const isArchive =
    ARCHIVE_HEADER.test(first) && (ARCHIVE_ORIGIN.test(first) || ARCHIVE_PHASE.test(second));
  if (isArchive || OLD_ARCHIVE_HEADER.test(first)) return 'hypoinverse';
  const lines = filledLines(head);
  // The last line of a file's first bytes may be cut, and a file may hold a faulty line or two.
  const isListOf = (line: RegExp): boolean =>
    line.test(lines[0] ?? '') &&
    lines.filter((one) => line.test(one)).length >= 0.9 * (lines.length - 1);
  if (isListOf(ARCHIVE_STATION)) return 'hypoinverse-stations';
  // A model's layers are three or four numbers too, but do not begin with a name.
  if (isListOf(HYPODD_STATION) && /^\s*\S*[a-z]/im.test(head)) return 'hypodd-stations';
  if (isListOf(STATION0_LINE)) return 'station0';
  const stationCount = lines.filter((line) => STATION0_LINE.test(line)).length;
  const isSeisans = stationCount > MOST_DECK_STATIONS || STATION0_SIGN.test(head);
  return stationCount > 0 && isSeisans && !PHASE_CARD.test(head) ? 'station0' : null;
}

/** Most of the first lines decide, since one may be faulty and the last may be cut. */
function recogniseList(head: string): BulletinKind | undefined {
  const lines = filledLines(withoutTitle(head))
    .filter((line) => !isComment(line) && !/^(PUBLIC_ID|!END)/i.test(line))
    .slice(0, LINES_TRIED)
    .map((line) => line.slice(0, LONGEST_LINE));
  return LISTS.find(([, fits]) => lines.filter(fits).length >= Math.max(1, lines.length / 2))?.[0];
}

function filledLines(head: string): string[] {
  return head.split('\n').filter((line) => /\S/.test(line) && !/^(\$|```)/.test(line));
}
