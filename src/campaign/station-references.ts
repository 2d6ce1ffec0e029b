import { LANGUAGES } from '#core/text';
import { codesOf, traceId } from '#core/trace';
import type { Follow, Named, Reference } from '#store/collection';

/** Records name a station by its code, whatever its epochs, and may name one that is not listed. */
export const STATION_CODES: Named = { name: 'stationCodes' };

const CODE_FIELDS = new Set(['station', 'referenceStation']);

const CHANNEL_FIELDS = new Set(['id', 'sensor', 'channel', 'channelIds']);
const MESSAGE_FIELDS = new Set<string>(LANGUAGES);
/** The user's own columns, and mends, which name channels as their originals do. */
const FOREIGN_FIELDS = new Set(['extra', 'mends', 'redrawn']);
const CHANNEL_IN_TEXT = /[^\s.(]*\.[^\s.]+\.[^\s.]*\.[^\s.,:)]*/g;

/** A channel's or a sensor's id, at the station that its own has become. */
export function channelAt(id: string, to: Follow): string {
  if (id.split('.').length !== 4) return id;
  const codes = codesOf(id);
  const station = to(codes.station) ?? codes.station;
  return station === codes.station ? id : traceId({ ...codes, station });
}

/** Every station that a record names, at any depth: by code, or in the id of a channel or sensor. */
export function namesStations<Value>(): Reference<Value> {
  return {
    target: STATION_CODES,
    ifDeleted: 'keep',
    map: (value, to) => withStations(value, to) as Value,
  };
}

/** For a record that is stored under its station's code. */
export function ofStation<Value extends { id: string }>(
  idOf = (code: string): string => code,
): Reference<Value> {
  return {
    target: STATION_CODES,
    ifDeleted: 'keep',
    map: (value, to) => ({ ...value, id: idOf(to(value.id) ?? value.id) }),
  };
}

/** For an object in that field whose keys are the ids of channels or sensors. */
export function byChannel<Value>(field: keyof Value): Reference<Value> {
  return {
    target: STATION_CODES,
    ifDeleted: 'keep',
    map(value, to) {
      const entries = Object.entries(value[field] as object);
      return {
        ...value,
        [field]: Object.fromEntries(entries.map(([id, one]) => [channelAt(id, to), one])),
      };
    },
  };
}

function withStations(value: unknown, to: Follow, field = ''): unknown {
  if (typeof value === 'string') {
    if (CODE_FIELDS.has(field)) return to(value) ?? value;
    if (MESSAGE_FIELDS.has(field)) return value.replace(CHANNEL_IN_TEXT, (id) => channelAt(id, to));
    return CHANNEL_FIELDS.has(field) ? channelAt(value, to) : value;
  }

  if (typeof value !== 'object' || value === null || FOREIGN_FIELDS.has(field)) return value;
  if (Array.isArray(value)) return value.map((item) => withStations(item, to, field));
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, withStations(part, to, name)]),
  );
}
