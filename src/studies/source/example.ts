import { events } from '#campaign/collections';
import type { Example } from '#campaign/example';
import { importTexts } from '#campaign/import/texts';
import { savedFigures } from '#campaign/saved-figures/collections';
import { RAD_PER_DEG, type Epicentre } from '#core/geodesy';
import { groupBy } from '#core/lists';
import { mean, median, roundTo } from '#core/statistics';
import { text } from '#core/text';
import { figureSchema } from '#figures/print/setup';
import { required } from '#formats/table/column';
import { stationColumn } from '#formats/table/kinds/common';
import { numberCell } from '#formats/table/number-cells';
import { readTable } from '#formats/table/table-reader';
import type { Edit } from '#store/campaign';
import { locatedEvents, sections, zones } from '#studies/catalogue/collections';
import { selectEvents, type Zone } from '#studies/catalogue/method/filter';
import { projectOnto } from '#studies/catalogue/method/section';
import { attenuations, sourceSetup } from './collections';
import { sourceWords } from './figures/words';
import { DEFAULT_SOURCE_SETTINGS, PRESETS, type SourceSettings } from './method/settings';

const LABEL = text('Make the example', 'Crear el ejemplo');
/** Where the thesis parts its two zones. */
const DIVIDE_DEG = -102.25;
const THESIS_SETTINGS: SourceSettings = {
  ...DEFAULT_SOURCE_SETTINGS,
  ...PRESETS.older,
  components: 'single',
  distance: 'epicentral',
  fitting: 'alone',
};
const SOURCE_COLUMNS = ['moment_nm', 'corner_hz', 'radius_m', 'stress_drop_mpa'] as const;
const SWATH_COLUMNS = [
  'latitude',
  'longitude',
  'azimuth_deg',
  'width_km',
  'length_km',
  'drawn_dip_deg',
  'thickness_km',
] as const;

const ZONES: Zone[] = [
  { id: '1', name: 'NW', filter: { polygon: strip(-103.4, DIVIDE_DEG) } },
  { id: '2', name: 'SE', filter: { polygon: strip(DIVIDE_DEG, -100.45) } },
];
const MAIN_FIGURE = {
  name: 'M0 – r, 1985',
  panels: [
    {
      workspace: 'source',
      figureId: 'scaling',
      title: sourceWords.scaling,
      state: { 'source.view': 'scaling', 'source.points': 'listed', 'source.units': 'cgs' },
    },
  ],
};
const LAWS = {
  title: LABEL,
  columns: {
    station: stationColumn,
    q0: required(numberCell(), ['q0']),
    exponent: required(numberCell(), ['exponent']),
  },
};

type Rows<Name extends string> = Record<Name, number>[];

export const michoacan: Example = {
  id: 'michoacan-1985',
  title: text('Michoacán aftershocks, 1985', 'Réplicas de Michoacán, 1985'),
  hint: text(
    '64 published events and 218 spectra: stress drop and dip in two zones',
    '64 eventos y 218 espectros publicados: caída de esfuerzo y buzamiento por zona',
  ),
  credit:
    'Published figures from J. Nava Jiménez (1989), thesis on source parameters of the 1985 aftershocks, UABC. ' +
    'The source parameters of an event are geometric means over its published records, and its Mw is their plain mean. ' +
    'The drawn lines have the published dips and thicknesses, and are laid through the middle of their events. ' +
    'A printed width is taken as the distance to each side. Zone I is NW, and zone II is SE.',
  isMadeUp: false,
  workspace: 'catalogue',
  page: 'example-michoacan.md',
  async fill(context) {
    const [origins, layers, sources, swaths, profiles, laws] = await Promise.all([
      import('../../../resources/examples/michoacan-1985/events.csv?raw'),
      import('../../../resources/examples/michoacan-1985/layers.csv?raw'),
      import('../../../resources/examples/michoacan-1985/source-parameters.csv?raw'),
      import('../../../resources/examples/michoacan-1985/sections.csv?raw'),
      import('../../../resources/examples/michoacan-1985/profiles.csv?raw'),
      import('../../../resources/examples/michoacan-1985/attenuation.csv?raw'),
    ]);
    await importTexts(context, {
      'events.csv': origins.default,
      'Michoacán 1985.csv': layers.default,
      'source-parameters.csv': sources.default,
    });
    const sourceRows = await numbersOf(sources.default, ['event', 'mw', ...SOURCE_COLUMNS]);
    const sectionRows = await numbersOf(swaths.default, ['section', ...SWATH_COLUMNS]);
    const profileRows = await numbersOf(profiles.default, ['zone', ...SWATH_COLUMNS]);
    const { rows: lawRows } = await readTable(sourceOf(laws.default), LAWS);
    context.campaign.change(LABEL, (edit) => {
      addSourceParameters(edit, sourceRows);
      for (const zone of ZONES) edit.put(zones, zone);
      for (const row of sectionRows) addSection(edit, String(row.section), row);
      for (const row of profileRows) {
        const zone = ZONES.find(({ id }) => id === String(row.zone));
        addSection(edit, `${zone?.name ?? 'NW + SE'}, ${row.azimuth_deg}°`, row, zone);
      }
      edit.put(savedFigures, {
        ...figureSchema.parse(MAIN_FIGURE),
        id: edit.campaign.nextId(savedFigures),
      });
      edit.put(sourceSetup, { id: 'source', settings: THESIS_SETTINGS });
      for (const { station: id, q0, exponent } of lawRows)
        edit.put(attenuations, {
          id,
          q0,
          exponent,
          origin: 'typed',
          q0Error: null,
          exponentError: null,
        });
    });
  },
};

function sourceOf(table: string): { name: string; bytes: Uint8Array } {
  return { name: 'example', bytes: new TextEncoder().encode(table) };
}

async function numbersOf<Name extends string>(
  table: string,
  names: readonly Name[],
): Promise<Rows<Name>> {
  const columns = Object.fromEntries(names.map((name) => [name, required(numberCell(), [name])]));
  return (await readTable(sourceOf(table), { title: LABEL, columns })).rows as Rows<Name>;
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

/** The line is drawn through the zone's events, if the profile is of one zone. */
function addSection(
  edit: Edit,
  name: string,
  row: Record<(typeof SWATH_COLUMNS)[number], number>,
  zone?: Zone,
): void {
  const swath = {
    start: { latitude: row.latitude, longitude: row.longitude },
    azimuthDeg: row.azimuth_deg,
    lengthKm: row.length_km,
    // The printed width reaches to each side.
    widthKm: 2 * row.width_km,
  };
  const located = selectEvents(locatedEvents(edit.campaign), zone?.filter ?? {});
  const { alongKm, depthKm } = projectOnto(swath, located);
  const slope = Math.tan(row.drawn_dip_deg * RAD_PER_DEG);
  const startDepthKm = median(depthKm.map((km, index) => km - slope * alongKm[index]));
  const [from, to] = [Math.min(...alongKm) - 5, Math.max(...alongKm) + 5].map((km) => ({
    alongKm: km,
    depthKm: startDepthKm + slope * km,
  }));
  const id = String(edit.campaign.count(sections) + 1);
  edit.put(sections, { ...swath, id, name, drawn: { from, to, thicknessKm: row.thickness_km } });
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
