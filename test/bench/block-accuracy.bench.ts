import { Random } from '#core/random';
import { mean, rootMeanSquare, sampleDeviation } from '#core/statistics';
import { withSpeeds } from '#core/velocity-model';
import { invert } from '#jobs/invert';
import { WorkerPool } from '#jobs/pool';
import { inversionSettingsSchema } from '#methods/inversion/settings';
import { report } from '#test/bench';
import { WORKER_FILE } from '#test/cli';
import { hasReferenceData } from '#test/reference-data';
import { loadSubduction, medianMissKm, retimed, withNoise, worstMissKmS } from '#test/subduction';

const OTHER_TRUTHS = 3;
const [DRAWS, EVENTS_A_DRAW] = [12, 500];

if (hasReferenceData) {
  const set = await loadSubduction();
  const { stations, events } = set;
  const pool = new WorkerPool(WORKER_FILE);
  const settings = inversionSettingsSchema.parse({ solveCorrections: false });

  for (let seed = 1; seed <= OTHER_TRUTHS; seed++) {
    const random = new Random(seed);
    const factor = (fixed: boolean): number => (fixed ? 1 : random.uniform(0.94, 1.06));
    const truth = withSpeeds(
      set.truth,
      set.truth.blocks.regions.map(({ vpKmS, vsKmS, fixed }) => ({
        vpKmS: vpKmS * factor(fixed),
        vsKmS: vsKmS * factor(fixed),
      })),
    );
    const result = await invert(pool, {
      stations,
      model: set.start,
      settings,
      events: withNoise(retimed(set, truth), seed),
    });
    const found = result.events.map(({ eventId, origin }) => ({ ...origin, event: eventId }));
    const name = `other true velocities ${seed}`;
    report(`${name}, worst Vp`, worstMissKmS(truth, result.model, 'vpKmS'), 'km/s', {
      atMost: 0.1,
    });
    report(`${name}, worst Vs`, worstMissKmS(truth, result.model, 'vsKmS'), 'km/s', {
      atMost: 0.05,
    });
    report(`${name}, events kept`, (100 * found.length) / events.length, '%', { atLeast: 95 });
    report(`${name}, median hypocentre error`, medianMissKm(events, found), 'km', { atMost: 1 });
  }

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
