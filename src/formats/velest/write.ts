import { bestMagnitude, type SeismicEvent } from '#core/event';
import { centroid, distanceKm } from '#core/geodesy';
import type { Layer } from '#core/layers';
import { chunked } from '#core/lists';
import type { LocationSettings } from '#core/location-settings';
import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE } from '#core/reading';
import { Network, sensorDepthKm, type Station } from '#core/station';
import { roundTo } from '#core/statistics';
import { roundTime, secondsBetween, toCalendar } from '#core/time';
import type { StationCorrection } from '#core/velocity-model';
import { CardWriter, field, twoDigits } from '../hypo71/card-writer';
import type { Written } from '../text/source';
import { writeEpicentre } from './angles';
import { PARAMETER_LINES, type Parameters } from './control';
import { losses, problems } from './messages';

export const VELEST_FILE_NAMES = {
  events: 'picks.cnv',
  stations: 'stations.sta',
  model: 'model.mod',
  control: 'velest.cmn',
};
const USUAL_EVENT_LIMIT = 658;
const STATION_FORMAT = '(a4,f7.4,a1,1x,f8.4,a1,1x,i5,1x,i1,1x,i3,1x,f5.2,2x,f5.2)';

/** The four files of one content agree in their station names and count of events. */
export type VelestContent = Readonly<{
  stations: readonly Station[];
  layers: readonly Layer[];
  corrections?: readonly StationCorrection[];
  events: readonly SeismicEvent[];
}>;

export function writeCnv({
  stations,
  events,
}: Pick<VelestContent, 'stations' | 'events'>): Written {
  const cards = new CardWriter();
  const located = usable(events);
  const network = new Network(stations);
  const listed = (code: string): string => network.epochs(code)[0]?.code ?? code;
  const read = located.flatMap(({ readings }) => readings.map(({ station }) => listed(station)));
  const { names, warnings } = shortNames(
    stations.map(({ code }) => code),
    read,
  );
  cards.lose(losses.unlocated, events.length - located.length);
  for (const { origin, readings, magnitudes } of located) {
    const timeUs = roundTime(origin.timeUs, 2);
    const { hour, minute, second } = toCalendar(timeUs);
    const magnitude = bestMagnitude(magnitudes, origin) ?? 0;
    cards.add(
      `${cards.date(timeUs)} ${twoDigits(hour)}${twoDigits(minute)} ${field(second, 5, 2)} `,
      `${writeEpicentre(origin)} ${field(origin.depthKm, 7, 2)}  ${field(magnitude, 5, 2)}`,
    );
    const cells = new Map<string, string>();
    // Of two readings of one wave, VELEST can have only the better.
    const coded = readings.map((one) => ({
      ...one,
      weightCode: one.isExcluded ? UNUSED_WEIGHT_CODE : one.weightCode,
    }));
    for (const reading of coded) {
      const key = names.get(listed(reading.station))!.padEnd(4) + reading.phase;
      const seconds = secondsBetween(timeUs, reading.timeUs);
      const isFit =
        /^[PS]$/.test(reading.phase) && !reading.isClockUntrusted && seconds > -99 && seconds < 999;
      if (isFit && reading.weightCode < Number(cells.get(key)?.[5] ?? Infinity))
        cells.set(key, key + reading.weightCode + field(seconds, 6, 2));
    }
    cards.lose(losses.picks, readings.length - cells.size);
    for (const line of chunked([...cells.values()], 6)) cards.add(...line);
    cards.add('');
  }
  return withWarnings(cards.finish(), warnings);
}

/** Delays and corrections are summed. The station nearest the middle is the reference. */
export function writeSta({
  stations,
  layers,
  corrections = [],
}: Omit<VelestContent, 'events'>): Written {
  const cards = new CardWriter();
  const latest = [
    ...new Map(
      [...stations]
        .sort((a, b) => (a.fromUs ?? -1e18) - (b.fromUs ?? -1e18))
        .map((one) => [one.code, one]),
    ).values(),
  ];
  const { names, warnings } = shortNames(stations.map(({ code }) => code));
  const middle = centroid(latest);
  const inward = [...latest].sort((a, b) => distanceKm(b, middle) - distanceKm(a, middle));
  const vpVs = layers.length > 0 ? layers[0].vpKmS / layers[0].vsKmS : Math.sqrt(3);
  cards.lose(losses.epochs, stations.length - latest.length);
  cards.add(STATION_FORMAT);
  for (const station of latest) {
    const { code, elevationM, pDelayS = 0, sDelayS = pDelayS * vpVs } = station;
    const { pS = 0, sS = 0 } = corrections.find((one) => one.station === code) ?? {};
    cards.add(
      `${names.get(code)!.padEnd(4)}${writeEpicentre(station)} ${field(elevationM ?? 0, 5)} 1 `,
      `${field(inward.indexOf(station) + 1, 3)} ${field(pDelayS + pS, 5, 2)}  ${field(sDelayS + sS, 5, 2)}`,
    );
  }
  cards.add('');
  return withWarnings(cards.finish(), warnings);
}

/** The first top is raised above every station, or VELEST would stop. */
export function writeMod({
  stations,
  layers,
}: Pick<VelestContent, 'stations' | 'layers'>): Written {
  const cards = new CardWriter();
  const firstKm = Math.min(layers[0].topKm, ...stations.map((one) => sensorDepthKm(one) - 0.02));
  cards.add(' Sootline model');
  for (const speed of ['vpKmS', 'vsKmS'] as const) {
    cards.add(field(layers.length, 3));
    layers.forEach((layer, at) =>
      cards.add(
        field(layer[speed], 5, 3),
        field(at === 0 ? firstKm : layer.topKm, 7, 2).padStart(12),
        '    1.000',
      ),
    );
  }
  const deep = stations
    .filter((one) => sensorDepthKm(one) > (layers[1]?.topKm ?? Infinity))
    .map(({ code }) => code);
  return withWarnings(
    cards.finish(),
    deep.length > 0 ? [problems.belowFirstLayer(deep.join(', '))] : [],
  );
}

export function writeControl({
  stations,
  events,
  settings,
}: Pick<VelestContent, 'stations' | 'events'> & { settings: LocationSettings }): Written {
  const { latitude, longitude } = centroid(stations);
  const neqs = usable(events).length;
  const values: Partial<Parameters> = {
    // VELEST's origin has longitude positive west.
    ...{ olat: roundTo(latitude, 4), olon: roundTo(-longitude, 4), neqs },
    ...{ dmax: 1000, zmin: settings.shallowestKm ?? 0, veladj: 0.2, zadj: 5 },
    ...{ nsp: 2, swtfac: settings.sWeight, vpvs: 1.73, nmod: 2 },
    ...{ othet: 0.01, xythet: 0.01, zthet: 0.01, vthet: 1, stathet: 0.1 },
    ...{ nsinv: 1, iuseelev: Number(settings.useElevation), iusestacorr: 1 },
    ...{ iturbo: 1, icnvout: 1, istaout: 2, delmin: 0.01, ittmax: 5, invertratio: 1 },
  };
  const names = VELEST_FILE_NAMES;
  const lines = [
    'Written by Sootline',
    ...PARAMETER_LINES.flatMap((line) => [
      `* ${line.join(' ')}`,
      line.map((name) => values[name] ?? 0).join(' '),
    ]),
    '* Inputs, then outputs. Blank lines stand for files that are not used.',
    ...[names.model, names.stations, '', '', '', '', '', names.events, ''],
    ...['velest.out', '', 'final.cnv', 'final.sta'],
  ];
  const warnings = neqs > USUAL_EVENT_LIMIT ? [problems.manyEvents(neqs, USUAL_EVENT_LIMIT)] : [];
  return { content: `${lines.join('\n')}\n`, warnings };
}

function usable(events: readonly SeismicEvent[]): (SeismicEvent & { origin: Origin })[] {
  return events.flatMap(({ origin, ...event }) =>
    origin && event.readings.length > 0 ? [{ ...event, origin }] : [],
  );
}

function withWarnings({ content, warnings }: Written, more: Problem[]): Written {
  return { content, warnings: [...warnings, ...more] };
}

/** Four plain characters for each code. `others` never change the names that `codes` get. */
function shortNames(
  codes: readonly string[],
  others: readonly string[] = [],
): { names: Map<string, string>; warnings: Problem[] } {
  const isPlain = (code: string): boolean => /^[!-~]{1,4}$/.test(code);
  const names = new Map<string, string>();
  const taken = new Set(codes.filter(isPlain));
  for (const code of new Set([...codes, ...others])) {
    const stem = code.normalize('NFD').replace(/[^!-~]/g, '') || 'S';
    const isKept = isPlain(code) && (codes.includes(code) || !taken.has(code));
    let name = stem.slice(0, 4);
    for (let number = 1; !isKept && taken.has(name); number++)
      name = stem.slice(0, 4 - String(number).length) + number;
    names.set(code, name);
    taken.add(name);
  }
  const changed = [...names]
    .filter(([code, name]) => code !== name)
    .map((pair) => pair.join(' → '));
  return { names, warnings: changed.length > 0 ? [problems.renamed(changed.join(', '))] : [] };
}
