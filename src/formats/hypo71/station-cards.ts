import type { Station } from '#core/station';
import type { CardReader } from './card';
import { problems } from './messages';
import { spiltHeight } from './spilt-height';

type Field = [from: number, to: number];
type Layout = Record<
  'name' | 'latDeg' | 'latMin' | 'lonDeg' | 'lonMin' | 'elevation' | 'delay' | 'magnitude',
  Field
> & { star: number };

const FIXED_LAYERS: Layout = {
  star: 2,
  name: [3, 6],
  latDeg: [7, 8],
  latMin: [9, 13],
  lonDeg: [15, 17],
  lonMin: [18, 22],
  elevation: [24, 27],
  delay: [28, 33],
  magnitude: [38, 42],
};
const VARIABLE_LAYER: Layout = {
  star: 5,
  name: [1, 4],
  latDeg: [6, 7],
  latMin: [9, 13],
  lonDeg: [15, 17],
  lonMin: [19, 23],
  elevation: [25, 28],
  delay: [35, 40],
  magnitude: [53, 58],
};
const SECOND_DELAY: Field = [41, 46];

/** From the present card to the blank one that ends the list. */
export function readStationCards(cards: CardReader, isVariableLayer: boolean): Station[] {
  if (isVariableLayer) cards.warn(problems.variableLayer);
  const byCode = new Map<string, Station>();
  do {
    const station = cards.salvage(() => readStationCard(cards, isVariableLayer));
    if (!station) continue;
    const first = byCode.get(station.code);
    if (!first) byCode.set(station.code, station);
    else if (JSON.stringify(first) !== JSON.stringify(station))
      cards.warn(problems.stationTwice(station.code));
  } while (cards.next() && !cards.isBlank(1, 6));
  if (byCode.size === 0) cards.fail(problems.noStations);
  return [...byCode.values()];
}

function readStationCard(cards: CardReader, isVariableLayer: boolean): Station {
  const layout = isVariableLayer ? VARIABLE_LAYER : FIXED_LAYERS;
  const sign = (column: number, signs: Record<string, number>): number =>
    signs[cards.text(column).toUpperCase()] ??
    cards.fail(problems.notHemisphere(cards.text(column)), column);
  const code = cards.text(...layout.name);
  if (!code || cards.isBlank(...layout.lonMin)) cards.fail(problems.unknownCard);
  const spilt = isVariableLayer ? null : spiltHeight(cards, code);
  const station: Station = {
    code,
    latitude:
      cards.angle(layout.latDeg, layout.latMin, 90) *
      sign(layout.latMin[1] + 1, { '': 1, N: 1, S: -1 }),
    longitude:
      cards.angle(layout.lonDeg, layout.lonMin, 180) *
      sign(layout.lonMin[1] + 1, { '': -1, W: -1, O: -1, E: 1 }),
    elevationM:
      spilt?.heightM ??
      (cards.isBlank(...layout.elevation) ? null : cards.number(...layout.elevation)),
  };
  const pDelayS =
    spilt?.pDelayS ??
    cards.number(...(isVariableLayer && cards.text(34) === '2' ? SECOND_DELAY : layout.delay), 2);
  const magnitudeCorrection = cards.number(...layout.magnitude, 2);
  if (pDelayS) station.pDelayS = pDelayS;
  if (cards.text(layout.star) === '*') station.weight = 0;
  if (magnitudeCorrection) station.magnitudeCorrection = magnitudeCorrection;
  return station;
}
