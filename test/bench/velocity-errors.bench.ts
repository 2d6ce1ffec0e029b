import { report } from '#test/bench';
import { coverage, recoveryTrials, WITH_THIN_LAYER } from '#test/recovery-trials';

const CASES = {
  'start off by 2%': { spread: 0.02 },
  'start off by 4%': { spread: 0.04 },
  'start off by 8%': { spread: 0.08 },
  'off by 4%, damping 5': { spread: 0.04, settings: { damping: 5 } },
  'off by 4%, a 1 km layer': { spread: 0.04, layers: WITH_THIN_LAYER },
};

for (const [index, [name, trial]] of Object.entries(CASES).entries()) {
  const found = await recoveryTrials({ ...trial, count: 60, seed: 11 + index });
  const poor = found.filter(({ resolution }) => resolution < 0.5);
  const target = { atLeast: 90 };
  report(
    `${name}, ${found.length} velocities within two errors`,
    100 * coverage(found),
    '%',
    target,
  );
  report(`${name}, the ${poor.length} with R under 0.5`, 100 * coverage(poor), '%', target);
  report(`${name}, those by the noise error alone`, 100 * coverage(poor, 'noiseKmS'), '%');
}
