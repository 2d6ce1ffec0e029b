import type { Layer } from '#core/layers';
import type { Station } from '#core/station';

export const CRATER = { latitude: 17.36, longitude: -93.228 };

const PUBLISHED: [string, number, number, number | null][] = [
  ['ARL', 17.412, -93.118, null],
  ['CH1', 17.045, -93.115, 1200],
  ['CH3', 16.814, -92.954, 1200],
  ['CH4', 16.717, -93.075, 419],
  ['CH5', 16.817, -93.119, 1300],
  ['CH6', 16.958, -93.226, 1700],
  ['CH7', 17.233, -93.17, 1750],
  ['LIB', 17.294, -93.012, null],
  ['OSC', 17.405, -93.334, null],
  ['PEN', 17.436, -93.528, null],
  ['PÑ1', 17.4716, -93.4913, 60],
  ['PÑ2', 17.4041, -93.3308, 200],
  ['PÑ3', 17.3571, -93.614, 500],
  ['PÑ4', 17.1791, -93.395, 600],
];

/** From L. E. Díaz Flores (1991), thesis, UNAM, where some elevations are not printed. */
export const STATIONS: Station[] = PUBLISHED.map(([code, latitude, longitude, elevationM]) => ({
  code,
  latitude,
  longitude,
  elevationM,
}));

/** Made up: the published layers with other velocities, so that an inversion has something to find. */
export const TRUE_LAYERS: Layer[] = [
  { topKm: 0, vpKmS: 3.7, vsKmS: 2.1 },
  { topKm: 2, vpKmS: 4.95, vsKmS: 2.82 },
  { topKm: 5, vpKmS: 5.62, vsKmS: 3.22 },
  { topKm: 20, vpKmS: 6.75, vsKmS: 3.87 },
  { topKm: 25, vpKmS: 7.4, vsKmS: 4.26 },
  { topKm: 35, vpKmS: 8.1, vsKmS: 4.677 },
];
