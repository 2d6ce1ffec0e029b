import { complex, type Complex } from '#core/complex';
import type { Response } from '#core/response';
import { traceId } from '#core/trace';
import { splitLines } from '../text/decode';
import { checkedSite, decimal, isWithin } from '../waveform/fields';
import type { Findings } from '../waveform/findings';
import { checkedOrientation, epochLimit, locationCode } from './channel-fields';
import { reasons } from './messages';
import { channelInName } from './seisan-names';
import { checkRoots, MAX_ROOTS, motionOf, Unusable, usable, type Channel } from './stages';

/** The words after a keyword, then the rows under it. */
type Listing = Readonly<{ value: number; rows: string[] }>;
type Entry = Readonly<{
  line: number;
  comments: Map<string, string>;
  listings: Map<string, Listing>;
}>;

const KEYWORD = /^(ZEROS|POLES|CONSTANT)\s+(\S+)/i;
const COMMENT = /^[*#]\s*([A-Z][A-Z ]*)(\(\w+\))?\s*:(.*)/i;
/** As rdseed names them, and as the data centres do. */
const FILE_NAMES = [
  /SAC_PZs_([^_]*)_(?<station>[^_]+)_(?<channel>[A-Z\d]{3})(?:_(?<location>[A-Z\d-]{0,2})(?![A-Z\d]))?/i,
  /^(?:SAC_?PZs?[._])?([A-Z\d]{0,2})[._](?<station>[A-Z\d]{1,5})[._](?<location>[A-Z\d-]{0,2})[._](?<channel>[A-Z\d]{3})(?![A-Z\d])/i,
];

export function isSacPolesZeros(head: string): boolean {
  return /^[ \t]*(?:ZEROS|POLES)[ \t]+\d+[ \t]*$/im.test(head);
}

export function readSacPolesZeros(
  content: string,
  findings: Findings,
  fileName: string,
): Response[] {
  return entriesOf(splitLines(content)).flatMap((entry) => {
    const own = idInComments(entry);
    const named = own ? undefined : channelInName(fileName);
    const id = own ?? named?.id ?? idInName(fileName);
    const read = (): Response => ({ ...responseOf(id, entry), ...named });
    return usable(id ?? fileName, findings, read, entry.line);
  });
}

/** A file may hold many. The next begins at a repeated keyword, with the comments before it. */
function entriesOf(lines: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  let comments = new Map<string, string>();
  let rows: string[] = [];
  lines.forEach((written, index) => {
    const line = written.trim();
    const comment = COMMENT.exec(line);
    const [, keyword, value] = KEYWORD.exec(line.toUpperCase()) ?? [];
    if (comment)
      comments.set(
        comment[1].trim().toUpperCase() + (comment[2] === '(SEED)' ? ' SEED' : ''),
        comment[3].trim(),
      );
    else if (keyword) {
      if (entries.at(-1)?.listings.has(keyword) ?? true) {
        entries.push({ line: index + 1, comments, listings: new Map() });
        comments = new Map();
      }
      rows = [];
      entries[entries.length - 1].listings.set(keyword, { value: decimal(value), rows });
    } else if (/^[^*#]/.test(line)) rows.push(line);
  });
  return entries;
}

function idInComments({ comments }: Entry): string | null {
  const [network, station, location, channel] = ['NETWORK', 'STATION', 'LOCATION', 'CHANNEL'].map(
    (label) => comments.get(label),
  );
  if (!station) return null;
  return traceId({
    network,
    station,
    location: locationCode(location),
    channel: channel ?? comments.get('COMPONENT'),
  });
}

function idInName(fileName: string): string | null {
  const base = fileName.split(/[\\/]/).at(-1) ?? '';
  const match = FILE_NAMES.map((pattern) => pattern.exec(base)).find(Boolean);
  return match
    ? traceId({
        ...match.groups,
        network: match[1],
        location: locationCode(match.groups?.location),
      })
    : null;
}

function responseOf(id: string | null, { comments, listings }: Entry): Response {
  const { motion, perSi } = motionOf(comments.get('INPUT UNIT') || 'M');
  const gain = (listings.get('CONSTANT')?.value ?? NaN) * perSi;
  if (!Number.isFinite(gain) || gain === 0) throw new Unusable(reasons.noGain);
  const [poles, zeros] = ['POLES', 'ZEROS'].map((keyword) => rootsOf(listings.get(keyword)));
  // Zeros left out are at the origin, but a seismometer has no pole there: the list was cut.
  if (poles.length > (listings.get('POLES')?.rows.length ?? 0))
    throw new Unusable(reasons.badNumbers);
  return { ...channelOf(id, comments), motion, gain, poles, zeros };
}

function rootsOf({ value: count, rows }: Listing = { value: 0, rows: [] }): Complex[] {
  if (!Number.isInteger(count) || !isWithin(count, rows.length, MAX_ROOTS))
    throw new Unusable(reasons.badNumbers);
  const roots = Array.from({ length: count }, (_, index) => {
    const [re, im, more] = (rows[index] ?? '0 0').split(/[\s,]+/).map(decimal);
    return complex(re, Number.isFinite(more) ? NaN : (im ?? NaN));
  });
  checkRoots(roots);
  return roots;
}

/** A plain DIP is from the vertical in some programs and from the horizontal in others: unused. */
function channelOf(id: string | null, comments: ReadonlyMap<string, string>): Channel {
  const number = (label: string): number => decimal(comments.get(label)?.split(/\s/)[0]);
  return {
    id,
    startUs: epochLimit(comments.get('START')),
    endUs: epochLimit(comments.get('END')),
    orientation: checkedOrientation(number('AZIMUTH'), number('DIP SEED')),
    site: checkedSite(number('LATITUDE'), number('LONGITUDE'), number('ELEVATION')),
    samplingRateHz: number('SAMPLE RATE') || undefined,
    sensor: comments.get('INSTTYPE') || undefined,
  };
}
