import { report } from '#test/bench';
import { reportCoverage } from '#test/coverage-report';
import { coverage, recoveryTrials, WITH_THIN_LAYER } from '#test/recovery-trials';

const CASES = {
  'start off by 2%': { spread: 0.02 },
  'start off by 4%': { spread: 0.04 },
  'start off by 8%': { spread: 0.08 },
  'off by 4%, damping 5': { spread: 0.04, settings: { damping: 5 } },
  'off by 4%, a 1 km layer': { spread: 0.04, layers: WITH_THIN_LAYER },
  'off by 4%, 600 events, 0.2 s': {
    spread: 0.04,
    count: 12,
    eventCount: 600,
    noiseS: 0.2,
    settings: { qualityGate: null },
  },
};

for (const [index, [name, trial]] of Object.entries(CASES).entries()) {
  const found = await recoveryTrials({ count: 60, ...trial, seed: 11 + index });
  const poor = found.filter(({ resolution }) => resolution < 0.5);
  reportCoverage(name, found);
  report(`${name}, R under 0.5, by the noise error alone`, 100 * coverage(poor, 'noiseKmS'), '%');
}
