import { RAD_PER_DEG } from '#core/geodesy';
import { cellValues, type WrittenBlocks } from './cell-values';
import type { Doubts } from './doubts';

/**
 * A legacy VTK structured grid, in km east, north and up from the model's origin. It is binary,
 * since only there can every reader take NaN for what is unknown. Doubts end its title.
 */
export function writeVtk(model: WrittenBlocks, doubts: Doubts = {}): Uint8Array {
  const { origin, azimuthDeg, xKm, yKm, zKm, cells } = model;
  const [sine, cosine] = [Math.sin(azimuthDeg * RAD_PER_DEG), Math.cos(azimuthDeg * RAD_PER_DEG)];
  // Levels go from the bottom up, or each cell would be inside out.
  const points = [...zKm]
    .reverse()
    .flatMap((z) =>
      yKm.flatMap((y) => xKm.flatMap((x) => [x * cosine + y * sine, y * cosine - x * sine, -z])),
    );
  const levelSize = cells.length / (zKm.length - 1);
  const upward = (values: (number | null)[]): number[] =>
    values.map(
      (_, at) =>
        values[cells.length - levelSize * (1 + Math.floor(at / levelSize)) + (at % levelSize)] ??
        NaN,
    );
  const said = Object.entries(doubts).map(([name, value]) => `; ${name}: ${value}`);
  const heading = [
    '# vtk DataFile Version 3.0',
    `Sootline model: km east, north and up from latitude ${origin.latitude}, longitude ${origin.longitude}${said.join('')}`,
    'BINARY',
    'DATASET STRUCTURED_GRID',
    `DIMENSIONS ${xKm.length} ${yKm.length} ${zKm.length}`,
    `POINTS ${points.length / 3} float\n`,
  ];
  return Buffer.concat([
    Buffer.from(heading.join('\n')),
    bigEndian(points),
    Buffer.from(`\nCELL_DATA ${cells.length}`),
    ...[...cellValues(model), ['region', cells] as const].flatMap(([name, values]) => [
      Buffer.from(`\nSCALARS ${name} float 1\nLOOKUP_TABLE default\n`),
      bigEndian(upward(values)),
    ]),
    Buffer.from('\n'),
  ]);
}

function bigEndian(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, at) => bytes.writeFloatBE(value, 4 * at));
  return bytes;
}
