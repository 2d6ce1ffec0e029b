import { inversionSettingsSchema } from '#core/inversion-settings';
import { mean, rootMeanSquare, sampleDeviation } from '#core/statistics';
import { WorkerPool } from '#jobs/pool';
import { invert } from '#studies/inversion/engine/invert';
import { report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';
import { hasReferenceData } from '#test/reference-data';
import { loadSubduction, retimed, withNoise } from '#test/subduction';

const [DRAWS, EVENTS_A_DRAW] = [12, 500];

if (hasReferenceData) {
  const set = await loadSubduction();
  const { stations, events } = set;
  const pool = new WorkerPool(WORKER_FILE);
  const settings = inversionSettingsSchema.parse({ solveCorrections: false });

  const exact = retimed({ stations, events: events.slice(0, EVENTS_A_DRAW) }, set.truth);
  const draws = [];
  for (let seed = 1; seed <= DRAWS; seed++) {
    const result = await invert(pool, {
      stations,
      model: set.truth,
      settings,
      events: withNoise(exact, seed),
    });
    draws.push(result.model.regions.filter(({ fixed }) => !fixed));
  }
  for (const speed of ['vp', 'vs']) {
    const over = (at: number, field: string): number[] =>
      draws.map((regions) => regions[at][speed + field]);
    const ratios = draws[0].map(
      (_, at) => sampleDeviation(over(at, 'KmS')) / mean(over(at, 'ErrorKmS')),
    );
    report(
      `${speed}, scatter over reported error, ${DRAWS} draws of noise`,
      rootMeanSquare(ratios),
      '×',
      { atLeast: 0.75, atMost: 1.33 },
    );
  }
  await pool.close();
} else console.log('  skipped: needs the reference data');
