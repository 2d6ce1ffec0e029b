// Steps of clock put into real catalogues, and the steps that are proposed where none was put.
import { Random } from '#core/random';
import { quantile } from '#core/statistics';
import { report } from '#test/bench';
import { proposedSteps, realNetwork, withClockError } from '#test/clock-faults';
import { hasReferenceData } from '#test/reference-data';

const TRIALS = 10;
const SETS = [
  [['inversion', 'hengill'], 'start-layers.csv'],
  [['inversion', 'italy-2016'], 'start-layers.csv'],
  [['locate', 'calaveras'], 'layers.csv'],
  [['locate', 'whataroa'], 'layers.csv'],
] as const;

for (const [folder, layers] of hasReferenceData ? SETS : []) {
  const { setup, events } = await realNetwork([...folder], layers);
  const clean = proposedSteps(setup, events);
  report(`${folder[1]}: steps proposed in the picks as they are`, clean.length, '');
  for (const { period, eventCount, mayBePath } of clean)
    report(
      `  ${period.station}, ${eventCount} events${mayBePath ? ', may be the ground' : ''}`,
      -period.shiftS,
      's',
    );
  const timesOf = (code: string): number[] =>
    events.flatMap(
      ({ readings }) =>
        readings.find((one) => one.station === code && one.weightCode < 4)?.timeUs ?? [],
    );
  const busy = setup.stations.filter(({ code }) => timesOf(code).length >= 30);
  const random = new Random(7);
  let [found, others, worstS] = [0, 0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    // Half a second either way, in a quarter of a station's events.
    const [station, from] = [random.choice(busy).code, random.uniform(0, 0.75)];
    const [fromUs, toUs] = [from, from + 0.25].map((share) => quantile(timesOf(station), share));
    const errorS = random.choice([-0.5, 0.5]);
    const steps = proposedSteps(setup, withClockError(events, { station, fromUs, toUs, errorS }));
    const hit = steps.find(
      ({ period }) =>
        period.station === station &&
        period.fromUs! < toUs &&
        period.toUs! > fromUs &&
        period.shiftS * errorS < 0,
    );
    if (hit) [found, worstS] = [found + 1, Math.max(worstS, Math.abs(hit.period.shiftS + errorS))];
    const known = clean.map(({ period }) => period.station);
    others += steps.filter((one) => one !== hit && !known.includes(one.period.station)).length;
  }
  report(`  errors of 0.5 s found, of ${TRIALS}`, found, '');
  report('  worst miss of their size', worstS, 's');
  report('  other steps that they brought', others, '');
}
if (!hasReferenceData) console.log('  Skipped, the reference data are absent');
