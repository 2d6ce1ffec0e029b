import { kaganAngleDeg } from '#core/double-couple';
import { groupBy } from '#core/lists';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { mean, median } from '#core/statistics';
import { solveMechanism } from '#studies/mechanisms/method/solve';
import { measure, measureCli, report } from '#test/bench';
import {
  anglesFromHash,
  anyPlane,
  madeUpEvent,
  northridge,
  shooter,
} from '#test/made-up-mechanisms';
import { hasReferenceData } from '#test/reference-data';

const percent = (list, test) => 100 * mean(list.map((one) => Number(test(one))));
const all = [];
for (const [count, ratios] of [
  [15, 0],
  [15, 8],
  [30, 0],
  [70, 0],
]) {
  const random = new Random(count);
  const cases = Array.from({ length: 60 }, () => anyPlane(random)).map((plane) => ({
    plane,
    event: madeUpEvent(plane, count, random, { ratios }),
  }));
  const { value: found, cpuS } = await measure(() =>
    cases.flatMap(({ plane, event }) => {
      const solution = attempt(() => solveMechanism(shooter, [event])).value?.solution;
      return solution ? { ...solution, offDeg: kaganAngleDeg(solution, plane) } : [];
    }),
  );
  all.push(...found);
  const name = `${count} polarities, ${ratios} ratios, ${found.length} solved`;
  report(`${name}: median angle`, median(found.map(({ offDeg }) => offDeg)), '°');
  report('median stated error', median(found.map(({ errorDeg }) => errorDeg)), '°');
  report(
    'within it',
    percent(found, (one) => one.offDeg <= one.errorDeg),
    '%',
    { atLeast: 68 },
  );
  report(
    'within twice it',
    percent(found, (one) => one.offDeg <= 2 * one.errorDeg),
    '%',
    { atLeast: 95 },
  );
  report('CPU time for one', cpuS / found.length, 's', { atMost: 0.1 });
}
for (const [quality, own] of [...groupBy(all, (one) => one.quality)].sort())
  report(
    `quality ${quality}, ${own.length} of them: median angle`,
    median(own.map((one) => one.offDeg)),
    '°',
  );

if (hasReferenceData) {
  const tables = { stations: 'stations', events: 'events', picks: 'picks', model: 'layers' };
  const flags = Object.entries(tables).flatMap(([flag, name]) => [`--${flag}`, northridge(name)]);
  const { value, cpuS } = measureCli(['mechanism', ...flags, '--json', '--threads', '1']);
  const { mechanisms } = JSON.parse(value);
  const anglesDeg = anglesFromHash(mechanisms);
  report('Northridge: median angle from HASH', median(anglesDeg), '°', { atMost: 10 });
  report('the worst', Math.max(...anglesDeg), '°');
  report('within 20°, of 12', anglesDeg.filter((angle) => angle <= 20).length, '', { atLeast: 10 });
  report('median stated error', median(mechanisms.map(({ errorDeg }) => errorDeg)), '°');
  report('CPU time of the whole command', cpuS, 's');
}
