import { median } from '#core/statistics';
import { report } from './bench';
import { coverage } from './recovery-trials';

const PARTS = {
  all: () => true,
  'Vp with R ≥ 0.5': ({ speed, resolution }) => speed === 'vp' && resolution >= 0.5,
  'Vs with R ≥ 0.5': ({ speed, resolution }) => speed === 'vs' && resolution >= 0.5,
  'R under 0.5': ({ resolution }) => resolution < 0.5,
};
/** Of fewer, one miss would decide the share. */
const LEAST_COUNT = 20;

/** How often the truth lies within two errors. An exact error would be 1.5 times the median miss. */
export function reportCoverage(name, misses) {
  for (const [part, isIn] of Object.entries(PARTS)) {
    const own = misses.filter(isIn);
    if (own.length < LEAST_COUNT) continue;
    report(`${name}, ${part} (${own.length}), within two errors`, 100 * coverage(own), '%', {
      atLeast: 90,
    });
    report('  their median error', median(own.map(({ errorKmS }) => errorKmS)), 'km/s');
    report('  their median miss', median(own.map(({ missKmS }) => missKmS)), 'km/s');
  }
}
