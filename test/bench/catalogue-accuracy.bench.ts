import { rootMeanSquare } from '#core/statistics';
import { estimateB } from '#studies/catalogue/method/b-value';
import { fitDip } from '#studies/catalogue/method/dip';
import { binMagnitudes } from '#studies/catalogue/method/magnitude-bins';
import { DEFAULT_CRUST_SETTINGS } from '#studies/crust/method/model';
import { stationCrust } from '#studies/crust/method/station-crust';
import { report } from '#test/bench';
import { madeUpMagnitudes, madeUpSlab } from '#test/made-up-catalogue';
import { madeUpSpReadings } from '#test/made-up-sp';

const seeds = Array.from({ length: 100 }, (_, seed) => seed);
const worst = (errors) => Math.max(...errors.map(Math.abs));

for (const count of [1000, 5000]) {
  const limit = { halfWay: 1.5, width: 0.2, shape: 'normal' } as const;
  const errors = seeds.map(
    (seed) => estimateB(binMagnitudes(madeUpMagnitudes(seed, count, 1, limit))).value.b - 1,
  );
  report(`b of ${count} events, gradual limit: RMS error of 100`, rootMeanSquare(errors), '', {
    atMost: 0.07,
  });
  report(
    'the same: how many within 0.07',
    errors.filter((error) => Math.abs(error) < 0.07).length,
    '%',
  );
}
const dipErrors = seeds.map((seed) => {
  const dipDeg = 5 + 0.6 * seed;
  const { alongKm, depthKm } = madeUpSlab(seed, { count: 500, dipDeg, deviationKm: 2.5 });
  return fitDip(alongKm, depthKm).value.dipDeg - dipDeg;
});
report('dip of 500 events, 8% strays: worst error of 100', worst(dipErrors), '°', { atMost: 1 });
const depthErrors = seeds.flatMap((seed) => {
  const truth = { mohoKm: 15 + 0.55 * seed, conradKm: 8 + 0.25 * seed };
  const { moho, conrad } = stationCrust(
    'A',
    madeUpSpReadings(seed, 16, truth),
    DEFAULT_CRUST_SETTINGS,
  );
  return [
    moho.estimate.value.depthKm - truth.mohoKm,
    conrad.estimate.value.depthKm - truth.conradKm,
  ];
});
report('Moho and Conrad, exact readings: worst error of 100', worst(depthErrors), 'km', {
  atMost: 0.2,
});
