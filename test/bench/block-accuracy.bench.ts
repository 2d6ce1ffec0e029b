import { inversionSettingsSchema } from '#core/inversion-settings';
import { Random } from '#core/random';
import { withSpeeds } from '#core/velocity-model';
import { WorkerPool } from '#jobs/pool';
import { invert } from '#studies/inversion/engine/invert';
import { report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';
import { hasReferenceData } from '#test/reference-data';
import { loadSubduction, medianMissKm, retimed, withNoise, worstMissKmS } from '#test/subduction';

const random = new Random(1);
/** What multiplies each true velocity of a region. */
const TRUTHS: Record<string, (region: string) => number> = {
  'each within 6%': () => random.uniform(0.94, 1.06),
  'each within 12%': () => random.uniform(0.88, 1.12),
  'oceanic crust 7% slow': (region) => (region.includes('oceanic') ? 0.93 : 1),
  // Misses its targets, as docs/tomography.md explains.
  'oceanic crust 16% slow': (region) => (region.includes('oceanic') ? 0.84 : 1),
};
const SPEEDS = [
  ['vp', 0.1],
  ['vs', 0.05],
] as const;

if (hasReferenceData) {
  const set = await loadSubduction();
  const { stations, events } = set;
  const pool = new WorkerPool(WORKER_FILE);
  const settings = inversionSettingsSchema.parse({ solveCorrections: false });

  for (const [seed, [name, factor]] of Object.entries(TRUTHS).entries()) {
    const speeds = set.truth.blocks.regions.map(({ name, vpKmS, vsKmS, fixed }) =>
      fixed ? { vpKmS, vsKmS } : { vpKmS: vpKmS * factor(name), vsKmS: vsKmS * factor(name) },
    );
    const truth = withSpeeds(set.truth, speeds);
    const { model, ...result } = await invert(pool, {
      stations,
      model: set.start,
      settings,
      events: withNoise(retimed(set, truth), seed + 1),
    });
    for (const [speed, limitKmS] of SPEEDS) {
      const kmS = `${speed}KmS`;
      const shares = model.regions.map(
        (region, at) =>
          Math.abs(region[kmS] - speeds[at][kmS]) /
          Math.max(limitKmS, 3 * (region[`${speed}ErrorKmS`] ?? 0)),
      );
      report(`${name}, worst ${speed}`, worstMissKmS(truth, model, kmS), 'km/s');
      report(`${name}, of ${limitKmS} km/s or three errors`, Math.max(...shares), '×', {
        atMost: 1,
      });
    }
    const isWarned = result.warnings.some(({ code }) => code === 'inversion-slow-body');
    const isMissed = worstMissKmS(truth, model, 'vpKmS') > 0.1;
    report(
      `${name}, warnings of a slow body`,
      Number(isWarned),
      '',
      isMissed ? { atLeast: 1 } : {},
    );
    const found = result.events.map(({ eventId, origin }) => ({ ...origin, event: eventId }));
    report(`${name}, events kept`, (100 * found.length) / events.length, '%', { atLeast: 95 });
    report(`${name}, median hypocentre error`, medianMissKm(events, found), 'km', { atMost: 1 });
  }
  await pool.close();
} else console.log('  skipped: needs the reference data');
