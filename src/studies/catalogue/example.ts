import { events } from '#campaign/collections';
import type { Example } from '#campaign/example';
import { importTexts } from '#campaign/import/texts';
import { RAD_PER_DEG, type Epicentre } from '#core/geodesy';
import { groupBy } from '#core/lists';
import { mean, median, roundTo } from '#core/statistics';
import { text } from '#core/text';
import { required } from '#formats/table/column';
import { numberCell } from '#formats/table/number-cells';
import { readTable } from '#formats/table/table-reader';
import type { Edit } from '#store/campaign';
import { locatedEvents, sections, zones } from './collections';
import { projectOnto } from './method/section';

const LABEL = text('Make the example', 'Crear el ejemplo');
/** Where the thesis parts its two zones. */
const DIVIDE_DEG = -102.25;
const SOURCE_COLUMNS = ['moment_nm', 'corner_hz', 'radius_m', 'stress_drop_mpa'] as const;
const SECTION_COLUMNS = [
  'section',
  'latitude',
  'longitude',
  'azimuth_deg',
  'width_km',
  'length_km',
  'drawn_dip_deg',
  'thickness_km',
] as const;

type Rows<Name extends string> = Record<Name, number>[];

export const michoacan: Example = {
  id: 'michoacan-1985',
  title: text('Michoacán aftershocks, 1985', 'Réplicas de Michoacán, 1985'),
  hint: text(
    '64 published events with source parameters, in two zones',
    '64 eventos publicados con parámetros de fuente, en dos zonas',
  ),
  credit:
    'Published figures from J. Nava Jiménez (1989), thesis on source parameters of the 1985 aftershocks, UABC. ' +
    'The source parameters of an event are geometric means over its published records, and its Mw is their plain mean. ' +
    'The drawn lines have the published dips and thicknesses, and are laid through the middle of their events.',
  isMadeUp: false,
  workspace: 'catalogue',
  async fill(context) {
    const [origins, layers, sources, swaths] = await Promise.all([
      import('../../../resources/examples/michoacan-1985/events.csv?raw'),
      import('../../../resources/examples/michoacan-1985/layers.csv?raw'),
      import('../../../resources/examples/michoacan-1985/source-parameters.csv?raw'),
      import('../../../resources/examples/michoacan-1985/sections.csv?raw'),
    ]);
    await importTexts(context, {
      'events.csv': origins.default,
      'Michoacán 1985.csv': layers.default,
    });
    const sourceRows = await numbersOf(sources.default, ['event', 'mw', ...SOURCE_COLUMNS]);
    const sectionRows = await numbersOf(swaths.default, SECTION_COLUMNS);
    context.campaign.change(LABEL, (edit) => {
      addSourceParameters(edit, sourceRows);
      addSections(edit, sectionRows);
      edit.put(zones, { id: '1', name: 'NW', filter: { polygon: strip(-103.4, DIVIDE_DEG) } });
      edit.put(zones, { id: '2', name: 'SE', filter: { polygon: strip(DIVIDE_DEG, -100.45) } });
    });
  },
};

async function numbersOf<Name extends string>(
  table: string,
  names: readonly Name[],
): Promise<Rows<Name>> {
  const columns = Object.fromEntries(names.map((name) => [name, required(numberCell(), [name])]));
  const source = { name: 'example', bytes: new TextEncoder().encode(table) };
  return (await readTable(source, { title: LABEL, columns })).rows as Rows<Name>;
}

function addSourceParameters(
  edit: Edit,
  rows: Rows<'event' | 'mw' | (typeof SOURCE_COLUMNS)[number]>,
): void {
  for (const [id, records] of groupBy(rows, ({ event }) => String(event))) {
    const means = SOURCE_COLUMNS.map((name) => [
      name,
      Math.exp(mean(records.map((record) => Math.log(record[name])))).toPrecision(4),
    ]);
    edit.put(events, {
      ...edit.campaign.get(events, id),
      magnitudes: { Mw: roundTo(mean(records.map(({ mw }) => mw)), 2) },
      extra: Object.fromEntries(means),
    });
  }
}

function addSections(edit: Edit, rows: Rows<(typeof SECTION_COLUMNS)[number]>): void {
  const located = locatedEvents(edit.campaign);
  for (const row of rows) {
    const swath = {
      start: { latitude: row.latitude, longitude: row.longitude },
      azimuthDeg: row.azimuth_deg,
      lengthKm: row.length_km,
      widthKm: row.width_km,
    };
    const { alongKm, depthKm } = projectOnto(swath, located);
    const slope = Math.tan(row.drawn_dip_deg * RAD_PER_DEG);
    const startDepthKm = median(depthKm.map((km, index) => km - slope * alongKm[index]));
    const [from, to] = [Math.min(...alongKm) - 5, Math.max(...alongKm) + 5].map((km) => ({
      alongKm: km,
      depthKm: startDepthKm + slope * km,
    }));
    const id = String(row.section);
    edit.put(sections, {
      ...swath,
      id,
      name: id,
      drawn: { from, to, thicknessKm: row.thickness_km },
    });
  }
}

function strip(westDeg: number, eastDeg: number): Epicentre[] {
  const [southDeg, northDeg] = [16.7, 18.7];
  return [
    { latitude: northDeg, longitude: westDeg },
    { latitude: southDeg, longitude: westDeg },
    { latitude: southDeg, longitude: eastDeg },
    { latitude: northDeg, longitude: eastDeg },
  ];
}
