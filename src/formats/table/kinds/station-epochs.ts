import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { withoutGaps } from './common';
import { problems } from './messages';

export type StationRow = Readonly<{ line: number; station: Station }>;
type Warn = (found: Problem, line: number) => void;

const CHANNEL = /^(channel|chan?|canal)$/i;
const NETWORK = /^(network|net|red)$/i;

function ownCell({ extra = {} }: Station, title: RegExp): string | undefined {
  return Object.entries(extra).find(([name]) => title.test(name))?.[1];
}

export function isSameSite(one: Station, other: Station): boolean {
  const keys = ['latitude', 'longitude', 'elevationM', 'pDelayS', 'sDelayS', 'weight'] as const;
  return keys.every((key) => one[key] === other[key]);
}

/**
 * A list of channels, as FDSN's services give, repeats each station for every sensor and every
 * change of it. Epochs at one site that meet become one. Any other list stays as it is.
 */
export function joinChannels(rows: readonly StationRow[], warn: Warn): readonly StationRow[] {
  if (!rows.some(({ station }) => ownCell(station, CHANNEL))) return rows;
  const startOf = ({ station }: StationRow): number => station.fromUs ?? -Number.MAX_VALUE;
  return [...groupBy(rows, ({ station }) => station.code).values()].flatMap((channels) => {
    const epochs: StationRow[] = [];
    let isSaid = false;
    for (const row of channels.sort((one, other) => startOf(one) - startOf(other))) {
      const last = epochs.at(-1);
      const [endUs = Infinity, ownEndUs = Infinity] = [last?.station.toUs, row.station.toUs];
      const isSame = last && isSameSite(last.station, row.station);
      // A second sensor stands beside the first for as long as it runs; a move outlasts it.
      const isBeside =
        last && (startOf(row) === startOf(last) || (startOf(row) < endUs && ownEndUs <= endUs));
      if (last && (isBeside || (isSame && startOf(row) <= endUs))) {
        if (!isSame && !isSaid) warn(problems.channelsApart(row.station.code, last.line), row.line);
        isSaid ||= !isSame;
        const toUs = Math.max(endUs, ownEndUs);
        const station = withoutGaps({ ...last.station, toUs: toUs < Infinity ? toUs : undefined });
        epochs[epochs.length - 1] = { line: last.line, station };
      } else epochs.push(row);
    }
    return epochs;
  });
}

/** Sootline knows a station by its code alone, which two networks may both use. */
export function warnOfSharedCodes(rows: readonly StationRow[], warn: Warn): void {
  for (const [code, [first, ...others]] of groupBy(rows, ({ station }) => station.code)) {
    const twin = others.find(
      ({ station }) =>
        ownCell(station, NETWORK) !== ownCell(first.station, NETWORK) &&
        !isSameSite(station, first.station),
    );
    if (twin) warn(problems.sharedCode(code, first.line), twin.line);
  }
}
