import { toCalendar } from '#core/time';
import { numberedIds, stationName } from '#formats/bulletin/writing';
import { CardWriter } from '#formats/hypo71/card-writer';
import type { Written } from '#formats/text/source';
import { stationOf, waveOf, type Differences } from '../method/differences';
import type { StartingEvent } from '../method/survey';

export const HYPODD_FILES = ['dt.ct', 'dt.cc', 'event.dat'] as const;
export type HypoddFile = (typeof HYPODD_FILES)[number];

const NAME_WIDTH = 7;
const US_PER_HUNDREDTH = 10_000;

type Named = Readonly<{ events: readonly StartingEvent[]; codes: readonly string[] }>;

/** The travel times count from the origins in event.dat, where the events have the same numbers. */
export function writeHypoddFile(
  file: HypoddFile,
  lists: readonly Differences[],
  { events, codes }: Named,
): Written {
  const cards = new CardWriter();
  const ids = numberedIds(
    cards,
    events.map(({ id }) => ({ id, readings: [] })),
  );
  if (file === 'event.dat') events.forEach((event, at) => cards.add(eventLine(event, ids[at])));
  const isCatalogue = file === 'dt.ct';
  const wanted = { 'dt.ct': 'catalogue', 'dt.cc': 'correlation', 'event.dat': null }[file];
  for (const list of lists.filter(({ kind }) => kind === wanted)) {
    const { phase, differenceS, firstS, weight } = list;
    for (const { first, second, from, to } of list.pairs) {
      cards.add(`# ${ids[first]} ${ids[second]}${isCatalogue ? '' : ' 0.0'}`);
      for (let row = from; row < to; row++) {
        const name = stationName(codes[stationOf(phase[row])], NAME_WIDTH).padEnd(NAME_WIDTH);
        const timesS = isCatalogue
          ? [firstS[row], firstS[row] - differenceS[row]]
          : [differenceS[row]];
        const values = [...timesS.map((seconds) => seconds.toFixed(6)), weight[row].toFixed(4)];
        cards.add([name, ...values, waveOf(phase[row])].join(' '));
      }
    }
  }
  return cards.finish();
}

function eventLine({ origin }: StartingEvent, id: string): string {
  const { year, month, day, hour, minute, second } = toCalendar(
    Math.round(origin.timeUs / US_PER_HUNDREDTH) * US_PER_HUNDREDTH,
  );
  const digits = (width: number, ...values: number[]): string =>
    values.map((value) => String(Math.round(value)).padStart(width, '0')).join('');
  return [
    digits(2, year, month, day),
    digits(2, hour, minute) + digits(4, 100 * second),
    origin.latitude.toFixed(6),
    origin.longitude.toFixed(6),
    origin.depthKm.toFixed(4),
    ...[0, origin.erhKm, origin.erzKm, origin.rmsS].map((value) => (value ?? 0).toFixed(3)),
    id,
  ].join(' ');
}
