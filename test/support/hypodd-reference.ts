import { readFileSync } from 'node:fs';
import { referencePath } from './reference-data';

export const calaverasInput = (name) => referencePath('locate', 'calaveras', 'original', name);
export const calaverasAnswer = (name) =>
  referencePath('inversion', 'calaveras-double-difference', name);

export const CALAVERAS = [
  ...['relocate', '--stations', calaverasInput('station.dat')],
  ...['--picks', calaverasInput('Calaveras.pha')],
  ...['--model', referencePath('locate', 'calaveras', 'layers.csv')],
];

/** hypoDD's origins, by event. */
export function hypoddOrigins(name) {
  const [header, ...rows] = readFileSync(calaverasAnswer(name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return new Map(
    rows.map((row) => {
      const [latitude, longitude, depthKm] = ['latitude', 'longitude', 'depth_km'].map((column) =>
        Number(row[header.indexOf(column)]),
      );
      return [row[0], { latitude, longitude, depthKm }];
    }),
  );
}
