import type { Context } from '#campaign/command';
import { importTexts } from '#campaign/import/texts';
import { keepTraces, putTraces } from '#campaign/records/store';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { text } from '#core/text';
import { formatIso } from '#core/time';
import { sensorId } from '#core/trace';
import { required } from '#formats/table/column';
import { writeCsv } from '#formats/table/csv-writer';
import { numberCell } from '#formats/table/number-cells';
import { readTable } from '#formats/table/table-reader';
import yearlyDelays from '../../../resources/examples/guerrero-anisotropy/yearly-delays.csv?raw';
import { splitReviews, splitSetup, velocityStudies } from './collections';
import { MADE_UP_GUERRERO, type MadeUpEvent, type YearOfDelays } from './method/made-up-guerrero';
import { DEFAULT_VELOCITY_CHOICES } from './method/sectors';
import { criteriaSchema, NO_REVIEW } from './method/selection';
import { splitSettingsSchema } from './method/settings';
import { splitMeasurement } from './results';
import { anisotropyTasks } from './task-areas';

const LABEL = text('Make the example', 'Crear el ejemplo');
const { station } = MADE_UP_GUERRERO;

/** The thesis's band and rules. The answers are measured, since the readings by eye are made up. */
const SETUP = {
  id: 'splitting',
  settings: splitSettingsSchema.parse({
    band: { lowHz: 4, highHz: 20 },
    phaseLengths: { fromS: 0.15, toS: 0.3 },
  }),
  criteria: criteriaSchema.parse({
    incidenceBy: 'straight',
    maxIncidenceDeg: 45,
    worstSnrClass: 'A',
    answerBy: 'automatic',
  }),
} as const;

export async function fillGuerrero(context: Context): Promise<void> {
  const { campaign, pool, signal } = context;
  const events = await pool.run(anisotropyTasks, 'makeExample', await printedYears(), { signal });
  await importTexts(context, tablesOf(events));
  const recorded = events.flatMap(({ id, record }) => (record ? { id, ...record } : []));
  const kept = await keepTraces(
    context,
    'made-up.mseed',
    recorded.flatMap(({ traces }) => traces),
  );
  campaign.change(LABEL, (edit) => {
    putTraces(edit, kept);
    edit.put(splitSetup, SETUP);
    for (const { id, traces, byEye } of recorded)
      edit.put(splitReviews, {
        id,
        sensors: { [sensorId(traces[0].id)]: { ...NO_REVIEW, byEye } },
      });
    const choices = { ...DEFAULT_VELOCITY_CHOICES, wave: 'S', maxErrorKm: null } as const;
    edit.put(velocityStudies, { id: station.code, choices });
  });
  await splitMeasurement.store(context);
}

export async function printedYears(): Promise<YearOfDelays[]> {
  const columns = {
    year: required(numberCell(), ['year']),
    count: required(numberCell(), ['count']),
    meanS: required(numberCell(), ['delay_s']),
    deviationS: required(numberCell(), ['delay_sd_s']),
  };
  const source = { name: 'yearly-delays.csv', bytes: new TextEncoder().encode(yearlyDelays) };
  return (await readTable(source, { title: LABEL, columns })).rows;
}

function tablesOf(events: readonly MadeUpEvent[]): Record<string, string> {
  return {
    'stations.csv': writeCsv(
      ['station', 'latitude', 'longitude', 'elevation_m'],
      [[station.code, station.latitude, station.longitude, 0]],
    ),
    'events.csv': writeCsv(
      ['event', 'origin_time', 'latitude', 'longitude', 'depth_km', 'magnitude'],
      events.map(({ id, timeUs, latitude, longitude, depthKm, magnitude }) => [
        id,
        formatIso(timeUs),
        latitude.toFixed(5),
        longitude.toFixed(5),
        depthKm,
        magnitude,
      ]),
    ),
    'picks.csv': writeCsv(
      ['event', 'station', 'phase', 'time', 'weight'],
      events.flatMap(({ id, pUs, sUs }) => [
        [id, station.code, 'P', formatIso(pUs), 0],
        [id, station.code, 'S', formatIso(sUs), 0],
      ]),
    ),
    'Guerrero.csv': writeCsv(
      ['top_km', 'vp_km_s', 'vs_km_s'],
      PRESET_MODELS.guerrero.layers.map(({ topKm, vpKmS, vsKmS }) => [topKm, vpKmS, vsKmS]),
    ),
  };
}
