import type { CatalogueColumn } from '#core/catalogue-column';
import { extent } from '#core/statistics';
import { terms } from '#core/terms';
import { text, verbatim } from '#core/text';
import type { CatalogueEvent } from './catalogue-event';

/** A number that events may have. The id is also its header in an export. */

const ORIGIN_FIELDS = {
  latitude: 'latitude',
  longitude: 'longitude',
  depth_km: 'depthKm',
  magnitude: 'magnitude',
  rms_s: 'rmsS',
  erh_km: 'erhKm',
  erz_km: 'erzKm',
  gap_deg: 'gapDeg',
} as const;

const KNOWN_COLUMNS: readonly CatalogueColumn[] = [
  { id: 'latitude', label: terms.latitude, unit: '°N', decimals: 4 },
  { id: 'longitude', label: terms.longitude, unit: '°E', decimals: 4 },
  { id: 'depth_km', label: terms.depth, unit: 'km', decimals: 1 },
  { id: 'magnitude', label: terms.magnitude, decimals: 1 },
  { id: 'mw', label: verbatim('Mw'), decimals: 2 },
  { id: 'ml', label: verbatim('ML'), decimals: 2 },
  { id: 'md', label: text('Duration magnitude', 'Magnitud de duración'), decimals: 2 },
  { id: 'moment_nm', label: text('Moment', 'Momento'), unit: 'N·m', isLog: true },
  { id: 'corner_hz', label: text('Corner frequency', 'Frecuencia de esquina'), unit: 'Hz' },
  { id: 'radius_m', label: text('Source radius', 'Radio de la fuente'), unit: 'm' },
  {
    id: 'stress_drop_mpa',
    label: text('Stress drop', 'Caída de esfuerzo'),
    unit: 'MPa',
    isLog: true,
  },
  { id: 'rms_s', label: verbatim('RMS'), unit: 's', decimals: 2 },
  { id: 'erh_km', label: verbatim('ERH'), unit: 'km', decimals: 1 },
  { id: 'erz_km', label: verbatim('ERZ'), unit: 'km', decimals: 1 },
  { id: 'gap_deg', label: text('Gap', 'Brecha'), unit: '°', decimals: 0 },
];

export const MAGNITUDE_COLUMN_IDS = ['magnitude', 'mw', 'ml', 'md'];

/** A column of the user's own is taken as logarithmic if it spans more than this factor. */
const LOG_SPAN = 1000;

export function isOriginColumn(id: string): id is keyof typeof ORIGIN_FIELDS {
  return Object.hasOwn(ORIGIN_FIELDS, id);
}

export function columnReader(id: string): (event: CatalogueEvent) => number | null {
  if (isOriginColumn(id)) {
    const field = ORIGIN_FIELDS[id];
    return (event) => event[field];
  }
  return ({ values }) => (values && Object.hasOwn(values, id) ? values[id] : null);
}

export function columnValues(events: readonly CatalogueEvent[], id: string): number[] {
  const read = columnReader(id);
  const values: number[] = [];
  for (const event of events) {
    const value = read(event);
    if (value !== null) values.push(value);
  }
  return values;
}

/** The columns in which some event has a value. `described` adds to those that are known here. */
export function columnsOf(
  events: readonly CatalogueEvent[],
  described: readonly CatalogueColumn[] = [],
): CatalogueColumn[] {
  const known = [...KNOWN_COLUMNS, ...described];
  const ownIds = new Set<string>();
  for (const { values } of events) for (const id in values) ownIds.add(id);
  for (const { id } of known) ownIds.delete(id);
  const own = [...ownIds].map((id) => {
    const [least, greatest] = extent(columnValues(events, id));
    return { id, label: verbatim(id), isLog: least > 0 && greatest > LOG_SPAN * least };
  });
  const isFilled = ({ id }: CatalogueColumn): boolean => {
    const read = columnReader(id);
    return events.some((event) => read(event) !== null);
  };
  return [...known.filter(isFilled), ...own];
}
