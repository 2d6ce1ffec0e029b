import { VOID } from '#core/elevation';
import { InputError } from '#core/problem';
import { loadSource } from '../text/load-source';
import { heightsOf, type Dem, type DemFile } from './heights';
import { problems, systemWords } from './messages';

const CORNER = /([NS])(\d\d)([EW])(\d{3})(?!\d)[^/\\]*$/i;
/** Columns and rows by size in bytes: 3″, 1″, and 1″ with half the columns, as beyond 50° of latitude. */
const SHAPES = new Map(
  [
    [1201, 1201],
    [3601, 3601],
    [1801, 3601],
  ].map(([columns, rows]) => [2 * columns * rows, { columns, rows }]),
);
const PACKED = /\.hgt\.(zip|gz)$/i;

/** The format has no header, so only its name and size can tell it. */
export function isHgt({ name, sizeBytes }: DemFile): boolean {
  return /\.hgt$/i.test(name) || PACKED.test(name) || (CORNER.test(name) && SHAPES.has(sizeBytes));
}

/** Big-endian metres from the north-west, with nodes on both edges of the degree that the name gives. */
export async function readHgt(file: DemFile): Promise<Dem> {
  if (PACKED.test(file.name)) throw new InputError(problems.hgtPacked);
  const shape = SHAPES.get(file.sizeBytes);
  if (!shape) throw new InputError(problems.hgtSize(file.sizeBytes));
  const [, northOrSouth, latitude, eastOrWest, longitude] = CORNER.exec(file.name) ?? [];
  const south = Number(latitude) * (/s/i.test(northOrSouth) ? -1 : 1);
  const west = Number(longitude) * (/w/i.test(eastOrWest) ? -1 : 1);
  if (!(south >= -90 && south < 90 && west >= -180 && west < 180))
    throw new InputError(problems.hgtName);
  const { bytes } = await loadSource(file, file.sizeBytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const given = new Int16Array(shape.columns * shape.rows);
  for (let cell = 0; cell < given.length; cell++) given[cell] = view.getInt16(2 * cell);
  const coding = { noData: VOID, scaleM: 1, offsetM: 0 };
  const { heights, ...facts } = heightsOf(given, shape.columns, coding);
  const [acrossDeg, downDeg] = [shape.columns, shape.rows].map((nodes) => 0.5 / (nodes - 1));
  const grid = {
    ...heights,
    west: west - acrossDeg,
    east: west + 1 + acrossDeg,
    south: south - downDeg,
    north: south + 1 + downDeg,
  };
  return { format: 'SRTM', system: systemWords.geographic, ...shape, ...facts, grid };
}
