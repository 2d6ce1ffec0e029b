import { bestMagnitude } from '#core/event';
import { roundTo, sum } from '#core/statistics';
import { verbatim, type Text } from '#core/text';
import { formatIso, type TimeUs } from '#core/time';
import type { Catalogue } from '#formats/catalogue';
import type { ImportPlan } from './importer';
import { counts, headings } from './messages';

const SAMPLE_ROWS = 5;

export function contentsOf({
  stations = [],
  models = [],
  events = [],
  spReadings = [],
  codaRows = [],
}: Catalogue): Text[] {
  const found = {
    stations: stations.length,
    layers: sum(models.map(({ layers, blocks }) => (blocks ? 0 : layers.length))),
    regions: sum(models.map(({ blocks }) => blocks?.regions.length ?? 0)),
    events: events.length,
    readings: sum(events.map(({ readings }) => readings.length)),
    origins: events.filter(({ origin }) => origin).length,
    spReadings: spReadings.length,
    codaRows: codaRows.length,
  };
  return Object.entries(found)
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => counts[kind as keyof typeof found](count));
}

/** The first rows of the most telling part, as they were understood. */
export function sampleOf({
  stations = [],
  models = [],
  events = [],
  spReadings = [],
  codaRows = [],
}: Catalogue): ImportPlan['sample'] {
  const { event, station, phase, time, weight, latitude, longitude } = headings;
  const first = events.slice(0, SAMPLE_ROWS);
  const tables: [Text[], (string | number | null)[][]][] = [
    [
      [event, station, phase, time, weight],
      first.flatMap(({ id, readings }) =>
        readings.map((one) => [id, one.station, one.phase, shownTime(one.timeUs), one.weightCode]),
      ),
    ],
    [
      [event, time, latitude, longitude, headings.depth, verbatim('M')],
      first.flatMap(({ id, origin, magnitudes }) =>
        origin
          ? [
              [
                id,
                shownTime(origin.timeUs),
                origin.latitude,
                origin.longitude,
                origin.depthKm,
                bestMagnitude(magnitudes, origin),
              ],
            ]
          : [],
      ),
    ],
    [
      [
        event,
        station,
        headings.interface,
        headings.distance,
        headings.depth,
        verbatim('S − Sp (s)'),
        verbatim('Sp / S'),
      ],
      spReadings.map((one) => [
        one.event,
        one.station,
        one.interface,
        one.distanceKm,
        one.depthKm,
        one.sMinusSpS,
        one.amplitudeRatio,
      ]),
    ],
    [
      [event, station, time, headings.window, verbatim('Q/f (s)')],
      codaRows
        .slice(0, SAMPLE_ROWS)
        .map((one) => [
          one.event ?? null,
          one.station,
          shownTime(one.timeUs),
          one.windowS,
          one.qOverF,
        ]),
    ],
    [
      [station, latitude, longitude, headings.elevation],
      stations.map((one) => [one.code, one.latitude, one.longitude, one.elevationM]),
    ],
    [
      [headings.region, verbatim('Vp (km/s)'), verbatim('Vs (km/s)')],
      (models[0]?.blocks?.regions ?? []).map(({ name, vpKmS, vsKmS }) => [name, vpKmS, vsKmS]),
    ],
    [
      [headings.top, verbatim('Vp (km/s)'), verbatim('Vs (km/s)')],
      (models[0]?.layers ?? []).map(({ topKm, vpKmS, vsKmS }) => [topKm, vpKmS, vsKmS]),
    ],
  ];
  const [columns, rows] = tables.find(([, { length }]) => length > 0) ?? [];
  const shown = (cell: string | number | null): string =>
    String(typeof cell === 'number' ? roundTo(cell, 5) : (cell ?? '–'));
  return (
    columns && rows && { columns, rows: rows.slice(0, SAMPLE_ROWS).map((row) => row.map(shown)) }
  );
}

function shownTime(timeUs: TimeUs): string {
  return formatIso(timeUs).replace('T', ' ').slice(0, -1);
}
