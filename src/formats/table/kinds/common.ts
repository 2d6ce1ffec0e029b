import { formatIso, type TimeUs } from '#core/time';
import { required, type CellType } from '../column';
import { nameCell } from '../word-cells';

export const EVENT_NAMES = [
  'event',
  'event id',
  'evento',
  'id evento',
  'evid',
  'event no',
  'event number',
  'event name',
  'sismo',
  'earthquake',
  'id',
  'no',
  'num',
  'numero',
];
export const STATION_NAMES = [
  'station',
  'station code',
  'estación',
  'sta',
  'stn',
  'est',
  'code',
  'código',
  'clave',
  'station id',
  'station name',
  'site',
];

const WHOLE_WITH_POINT = /^\d+[.,]0$/;

/** A column of ids that a program saved as 1.0, 2.0 must still join one that has 1, 2. */
export const eventIdCell: CellType<string> = {
  isVerbatim: true,
  parser(context) {
    const parse = nameCell.parser(context);
    let areNumbers: boolean | undefined;
    return (written) => {
      if (!WHOLE_WITH_POINT.test(written)) return parse(written);
      areNumbers ??= context.cells?.().every((cell) => WHOLE_WITH_POINT.test(cell));
      return areNumbers ? written.slice(0, -2) : written;
    };
  },
};

export const eventColumn = required(eventIdCell, EVENT_NAMES);
export const stationColumn = required(nameCell, STATION_NAMES);

export function isoOrNull(timeUs: TimeUs | undefined): string | null {
  return timeUs === undefined ? null : formatIso(timeUs);
}

/** Drops the keys that hold `undefined`, so that equal records compare and hash equal. */
export function withoutGaps<Value extends object>(value: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in value) if (value[key] !== undefined) kept[key] = value[key];
  return kept as Value;
}
