import type { Problem } from '#core/problem';
import { stationSchema, type Station } from '#core/station';
import { CardReader } from '../hypo71/card';
import type { Source } from '../text/source';
import { readAngle, type Span } from './angles';
import { problems } from './messages';

export type VelestStations = Readonly<{
  /** The file's corrections are their delays. */
  stations: Station[];
  /** The one with the highest correction index, whose P correction VELEST holds. */
  reference: string | null;
  /** Whether some share an index, or have index 0, and so are not solved for one by one. */
  hasTiedCorrections: boolean;
  warnings: Problem[];
}>;

/** A `.sta` file, whose first line is a Fortran format that sets the columns of the rest. */
export function readSta(source: Source): VelestStations {
  const cards = new CardReader(source, {});
  cards.skipTitle();
  cards.nextFilled();
  const spans = spansOf(cards.card);
  if (spans.length < 6) cards.fail(problems.badFormat);
  const [name, latitude, northing, longitude, easting, elevation, , index, p, s] = spans;
  const numberIn = (span?: Span): number => (span ? cards.number(...span) : 0);
  const found = new Map<string, { station: Station; index: number }>();
  while (cards.nextFilled()) {
    const code = cards.text(name[0], name[1]);
    const [pDelayS, sDelayS] = [numberIn(p), numberIn(s)];
    const { data: station } = stationSchema.safeParse({
      code,
      latitude: readAngle(cards, latitude, northing[0], 'NS'),
      longitude: readAngle(cards, longitude, easting[0], 'EW'),
      elevationM: numberIn(elevation),
      ...(pDelayS || sDelayS ? { pDelayS, sDelayS } : {}),
    });
    if (!station || found.has(code) || cards.card.length < elevation[1])
      return cards.fail(problems.badStation(code));
    if (found.size === 0 && sDelayS && cards.isBlank(s[1], s[1]) && !cards.isBlank(s[1]))
      cards.warn(problems.cutCorrection(code), s[0]);
    found.set(code, { station, index: numberIn(index) });
  }
  if (found.size === 0) cards.fail(problems.empty);
  const indices = [...found.values()].map((one) => one.index);
  const stations = [...found.values()].map((one) => one.station);
  const highest = Math.max(...indices);
  return {
    stations,
    reference: highest > 0 ? stations[indices.indexOf(highest)].code : null,
    hasTiedCorrections: indices.includes(0) || new Set(indices).size < indices.length,
    warnings: cards.warnings,
  };
}

/** The columns of each field of a format such as `(a4,f7.4,1x,2(1x,i3))`; none if it is not one. */
function spansOf(written: string): Span[] {
  const list = /^\((.*)\)/.exec(written.toLowerCase().replace(/\s/g, ''))?.[1] ?? '';
  const items = list
    .replace(/(\d?)\(([^()]*)\)/g, (_, count, group) =>
      Array(Number(count || 1))
        .fill(group)
        .join(','),
    )
    .split(',');
  const spans: Span[] = [];
  let column = 1;
  for (const item of items) {
    const [, count, kind, width, decimals] =
      /^(\d{0,2})([afix])(\d{0,2})(?:\.(\d))?$/.exec(item) ?? [];
    if (!kind) return [];
    for (let repeat = 0; repeat < Number(count || 1); repeat++) {
      const next = column + Number(width || 1);
      if (kind !== 'x') spans.push([column, next - 1, kind === 'f' ? Number(decimals ?? 0) : 0]);
      column = next;
    }
  }
  return spans;
}
