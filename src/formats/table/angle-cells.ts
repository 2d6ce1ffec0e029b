import { wrapLongitude } from '#core/geodesy';
import { InputError } from '#core/problem';
import { required, type CellType, type Column, type Spread } from './column';
import { problems } from './messages';
import { plainSigns } from './number-cells';

type Axis = Readonly<{
  name: 'latitude' | 'longitude';
  maxDeg: number;
  positive: readonly string[];
  negative: readonly string[];
}>;

const LATITUDE: Axis = {
  name: 'latitude',
  maxDeg: 90,
  positive: ['n', 'north', 'norte'],
  negative: ['s', 'south', 'sur'],
};
const LONGITUDE: Axis = {
  name: 'longitude',
  maxDeg: 360,
  positive: ['e', 'east', 'este'],
  negative: ['w', 'o', 'west', 'oeste'],
};

const DEGREE_UNITS = [
  '',
  'deg',
  'degree',
  'degrees',
  'grados',
  'graus',
  'gradi',
  'degres',
  'grad',
  'dd',
  'decimal',
  'decimaldegrees',
  'gradosdecimales',
  'dms',
  'wgs84',
];
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]\d+)?$/i;
const SEXAGESIMAL = /^([+-]?)(\d+(?:\.\d*)?)(?: (\d+(?:\.\d*)?))?(?: (\d+(?:\.\d*)?))?$/;

/** Signed degrees, and whether a letter gave the sign; null for what is no angle. */
function readAngle(written: string, axis: Axis): { degrees: number; isLettered: boolean } | null {
  if (DECIMAL.test(written)) return { degrees: Number(written), isLettered: false };
  const signed = plainSigns(written.replace(/[º˚]/g, '°')).toLowerCase().replaceAll(',', '.');
  if (DECIMAL.test(signed)) return { degrees: Number(signed), isLettered: false };
  // Also "18d30m00sN", "18.5 N." and "18.5 LN", for latitud norte.
  const plain = signed
    .replace(/d ?([\d.]+) ?m(?: ?([\d.]+) ?s)?/, ' $1 $2 ')
    .replace(/(?<![a-z])l\.? ?(?=[nsewo]\.?$)|(?<=[a-z])\.$/g, '');
  const [letter, ...others] = plain.replace(/deg/, ' ').match(/[a-z]+/g) ?? [];
  const isNegative = axis.negative.includes(letter ?? '');
  if (others.length > 0 || (letter && !isNegative && !axis.positive.includes(letter))) return null;
  const parts = plain.replace(/[a-z°'"′’”´:\s]+|(?<=\d)-(?=[\d ])/g, ' ').replace(/ +/g, ' ');
  const match = SEXAGESIMAL.exec(parts.trim());
  if (!match) return null;
  const [, sign, whole, minutes, seconds] = match;
  const hasStrayFraction = (minutes && Number(whole) % 1) || (seconds && Number(minutes) % 1);
  if (hasStrayFraction || Number(minutes) >= 60 || Number(seconds) >= 60) return null;
  if (sign === '-' && letter && !isNegative) return null;
  const size = Number(whole) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600;
  return { degrees: sign === '-' || isNegative ? -size : size, isLettered: Boolean(letter) };
}

function angleCell(axis: Axis): CellType<number> {
  const sides = ['', ...axis.positive, ...axis.negative];
  const signOf = (side: string): number => (axis.negative.includes(side) ? -1 : side ? 1 : 0);
  const units = Object.fromEntries(
    DEGREE_UNITS.flatMap((unit) => sides.map((side) => [unit + side, signOf(side)])),
  );
  return {
    units,
    parser({ unit = '', cells }) {
      // Under "Longitude W", 93 is west; so is -93, if no value in the column is positive.
      const isMirrored =
        units[unit] < 0 &&
        (cells?.() ?? []).some((cell) => (readAngle(cell, axis)?.degrees ?? 0) > 0);
      return (written) => {
        const angle = readAngle(written, axis);
        if (!angle || Math.abs(angle.degrees) > axis.maxDeg) {
          throw new InputError(problems[axis.name](written));
        }
        const degrees = isMirrored && !angle.isLettered ? -angle.degrees : angle.degrees;
        return Math.abs(degrees) > 180 ? wrapLongitude(degrees) : degrees;
      };
    },
  };
}

export const latitudeCell = angleCell(LATITUDE);
export const longitudeCell = angleCell(LONGITUDE);

function angleColumn(cell: CellType<number>, names: string[], sideNames: string[]): Column<number> {
  const headers = (...words: string[]): string[] =>
    names.flatMap((name) => words.flatMap((word) => [name + word, word + name]));
  const degrees = headers('deg', 'degrees', 'grados', 'd', 'g', '');
  const minutes = headers('min', 'minutes', 'minutos', 'm');
  const seconds = headers('sec', 'seconds', 'seg', 'segundos', 's');
  const side = [
    ...sideNames,
    ...headers('hem', 'hemisphere', 'hemisferio', 'h', 'dir', ...sideNames),
  ];
  const join = (cells: string[]): string => (cells[0] ? cells.filter(Boolean).join(' ') : '');
  const spreads: Spread[] = [
    { parts: [degrees, minutes, seconds, side], needed: 2, join },
    { parts: [degrees, side], needed: 2, join },
  ];
  return required(cell, names, spreads);
}

export const latitudeColumn = angleColumn(
  latitudeCell,
  ['latitude', 'latitud', 'lat', 'stla', 'evla'],
  ['ns'],
);
export const longitudeColumn = angleColumn(
  longitudeCell,
  ['longitude', 'longitud', 'lon', 'long', 'lng', 'stlo', 'evlo'],
  ['ew', 'eo', 'we'],
);
