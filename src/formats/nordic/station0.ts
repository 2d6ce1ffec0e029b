import { layerProblem, MAX_LAYERS, type Layer } from '#core/layers';
import { InputError, type Problem } from '#core/problem';
import type { Station } from '#core/station';
import { mean, roundTo } from '#core/statistics';
import { optionalField, type Span } from '../bulletin/fields';
import { losses, problems } from '../bulletin/messages';
import { STATION0_LINE } from '../bulletin/recognise';
import { keepFirst } from '../bulletin/station-lists';
import { figure, lineOf, stationName } from '../bulletin/writing';
import type { Catalogue } from '../catalogue';
import { CardReader } from '../hypo71/card';
import { CardWriter } from '../hypo71/card-writer';
import { problems as cardProblems } from '../hypo71/messages';
import { spiltHeight } from '../hypo71/spilt-height';
import { problems as tableProblems } from '../table/kinds/messages';
import type { ReadChoices } from '../text/options';
import type { Source, Written } from '../text/source';

type Angle = Readonly<{
  degrees: Span;
  minutes: Span;
  letter: Span;
  letters: string;
  mostDeg: number;
}>;

const LATITUDE: Angle = {
  degrees: [7, 8],
  minutes: [9, 13],
  letter: [14, 14],
  letters: 'NS',
  mostDeg: 90,
};
const LONGITUDE: Angle = {
  degrees: [15, 17],
  minutes: [18, 22],
  letter: [23, 23],
  letters: 'EW',
  mostDeg: 180,
};
const ELEVATION: Span = [24, 27];
const DELAY: Span = [28, 33];
const [VP, TOP, VS]: Span[] = [
  [1, 7],
  [8, 14],
  [15, 21],
];
const VP_VS: Span = [16, 20];
const POSITION = /^.{1,14}\d[NS][ \d.]{5,9}\d[EW]/;
const LEAST_MANTLE_KM_S = 7.6;

/** SEISAN's stations and layered model: settings, stations, layers and a control line. */
export function readStation0(
  source: Source,
  choices: ReadChoices = {},
): Catalogue & { warnings: Problem[] } {
  const cards = new CardReader(source, choices);
  const stations = new Map<string, Station>();
  while (cards.next() && !(cards.isBlank() && stations.size > 0)) {
    if (/^RESET/i.test(cards.card)) cards.warnOnce(problems.testsIgnored);
    // Other lines before the first station are comments, unless they hold a position.
    else if (stations.size > 0 || STATION0_LINE.test(cards.card) || POSITION.test(cards.card))
      cards.salvage(() => addStation(cards, stations));
  }
  if (stations.size === 0) throw new InputError(problems.noStations, { file: source.name });
  const layers = readLayers(cards, choices);
  if (!layers) cards.warn(problems.noModel);
  return {
    stations: [...stations.values()],
    models: layers ? [{ layers }] : [],
    warnings: cards.warnings,
  };
}

/** SEISAN takes the first line of a code that is repeated. */
function addStation(cards: CardReader, stations: Map<string, Station>): void {
  const code = cards.text(2, 6);
  if (!code) cards.fail(problems.badValue('station', cards.text(1, 14)), 2);
  if (cards.isBlank(LATITUDE.degrees[0])) cards.fail(problems.noPosition(code));
  if (cards.isCutShort(ELEVATION[1])) cards.fail(problems.cutLine);
  const spilt = spiltHeight(cards, code);
  const heightM = spilt?.heightM ?? optionalField(cards, ELEVATION, 'elevation', [-999, 9999]);
  const pDelayS = spilt?.pDelayS ?? optionalField(cards, DELAY, 'delay', [-100, 100]);
  const elevationM = heightM && cards.text(1) === '-' ? -Math.abs(heightM) : heightM;
  if (elevationM !== null && elevationM > 9000)
    cards.fail(problems.badValue('elevation', cards.text(...ELEVATION)), ELEVATION[0]);
  const station = {
    code,
    latitude: readAngle(cards, LATITUDE),
    longitude: readAngle(cards, LONGITUDE),
    elevationM,
    ...(pDelayS && { pDelayS }),
  };
  keepFirst(cards, stations, station);
}

/** Minutes without a decimal point are thousandths. */
function readAngle(
  cards: CardReader,
  { degrees, minutes, letter, letters, mostDeg }: Angle,
): number {
  const hemisphere = cards.text(...letter).toUpperCase();
  if (!hemisphere || !letters.includes(hemisphere))
    cards.fail(cardProblems.notHemisphere(hemisphere), letter[0]);
  const minutesValue = cards.number(...minutes, 3);
  const value = cards.number(...degrees) + minutesValue / 60;
  if (!(value >= 0 && value <= mostDeg && minutesValue >= 0 && minutesValue <= 60)) {
    cards.fail(cardProblems.notAngle(cards.text(degrees[0], minutes[1])), degrees[0]);
  }
  return hemisphere === letters[1] ? 0 - value : value;
}

function readLayers(cards: CardReader, choices: ReadChoices): Layer[] | undefined {
  const found: { line: number; topKm: number; vpKmS: number; vsKmS: number | null }[] = [];
  for (let isOn = cards.nextFilled(); isOn && !cards.isBlank(); isOn = cards.next()) {
    if (found.length === MAX_LAYERS) cards.fail(problems.badValue('layer', cards.text(1, 21)));
    const vpKmS = optionalField(cards, VP, 'Vp', [0, 15]) ?? 0;
    const topKm = optionalField(cards, TOP, 'depth', [-10, 800]) ?? 0;
    // The letter of the Moho or Conrad is sometimes typed early, in the columns of Vs.
    const vsKmS = /^[NB]$/i.test(cards.text(...VS))
      ? null
      : optionalField(cards, VS, 'Vs', [0, 15]);
    found.push({ line: cards.line, topKm, vpKmS, vsKmS });
  }
  if (found.length === 0 || !cards.nextFilled() || cards.isCutShort(VP_VS[1])) return undefined;
  const vpVs = optionalField(cards, VP_VS, 'Vp/Vs', [0, 10]) || (choices.vpVs ?? 0);
  if (vpVs <= 1 && found.some(({ vsKmS }) => !vsKmS))
    cards.fail(cardProblems.badVpVs(vpVs), VP_VS[0]);
  const layers = found.map(({ topKm, vpKmS, vsKmS }) => ({
    topKm,
    vpKmS,
    vsKmS: vsKmS || vpKmS / vpVs,
  }));
  found.forEach(({ line, topKm }, index) => {
    const fault = layerProblem(layers, index);
    const place = cards.place(undefined, line);
    if (fault) throw new InputError(fault, place);
    if (topKm === layers[index - 1]?.topKm)
      cards.warn({ ...tableProblems.repeatedTop(topKm), place });
  });
  return layers;
}

export function writeStation0(stations: readonly Station[], layers: readonly Layer[]): Written {
  const cards = new CardWriter();
  const latest = new Map(stations.map((station) => [station.code, station]));
  cards.lose(losses.stationDetails, stations.length - latest.size);
  // The block of settings stays empty, so SEISAN keeps its own.
  cards.add('');
  for (const station of latest.values()) {
    const { code, elevationM, pDelayS, sDelayS, weight, magnitudeCorrection } = station;
    const isDeep = (elevationM ?? 0) <= -999.5;
    if (sDelayS !== undefined || (weight ?? 1) !== 1 || magnitudeCorrection)
      cards.lose(losses.stationDetails);
    cards.add(
      lineOf(
        [[1, 1], isDeep ? '-' : null],
        [[code.length > 4 ? 2 : 3, 6], stationName(code, 5)],
        ...angleFields(station.latitude, LATITUDE),
        ...angleFields(station.longitude, LONGITUDE),
        figure(ELEVATION, isDeep ? -elevationM! : elevationM, 0),
        figure(DELAY, pDelayS, 3),
      ),
    );
  }
  cards.add('');
  const moho = layers.find(({ vpKmS }) => vpKmS >= LEAST_MANTLE_KM_S);
  for (const layer of layers) {
    const { vpKmS, topKm, vsKmS } = layer;
    cards.add(
      lineOf(figure(VP, vpKmS, 3), figure(TOP, topKm, 3), figure(VS, vsKmS, 3), [
        [22, 22],
        layer === moho ? 'N' : null,
      ]),
    );
  }
  cards.add('');
  const vpVs = roundTo(mean(layers.map(({ vpKmS, vsKmS }) => vpKmS / vsKmS)), 2);
  cards.add(lineOf([[1, 15], ' 10.01100.2200.'], figure(VP_VS, vpVs, 2)));
  cards.add('SOO');
  return cards.finish();
}

function angleFields(
  valueDeg: number,
  { degrees, minutes, letter, letters }: Angle,
): [Span, string | null][] {
  const thousandths = Math.round(Math.abs(valueDeg) * 60_000);
  return [
    figure(degrees, Math.floor(thousandths / 60_000), 0),
    figure(minutes, thousandths % 60_000, 0),
    [letter, letters[valueDeg < 0 ? 1 : 0]],
  ];
}
