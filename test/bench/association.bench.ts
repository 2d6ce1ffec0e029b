import { readFileSync } from 'node:fs';
import { Associator } from '#campaign/association/method/associator';
import { separationKm } from '#campaign/location/method/minima';
import { report } from '#test/bench';
import { sootlineJson } from '#test/cli';
import { madeUpLoosePicks, madeUpNetwork } from '#test/made-up-network';
import { hasReferenceData, referencePath } from '#test/reference-data';

/** Runs a command on a set, and pairs each reference event with the found one nearest in time. */
function compare(set: string, command: string, ...parameters: string[]) {
  const path = (name: string) => referencePath('continuous', set, name);
  const { events } = sootlineJson([
    command,
    ...parameters.map((one) => (one.startsWith('--') ? one : path(one))),
    ...['--stations', path('stations.csv'), '--model', path('layers.csv')],
  ]);
  const rows = readFileSync(path('events.csv'), 'utf8').trim().split('\n').slice(1);
  const matched = rows.flatMap((row) => {
    const [, time, ...figures] = row.split(',');
    const [latitude, longitude, depthKm, , rmsS] = figures.map(Number);
    const apartMs = ({ originTime }) => Math.abs(Date.parse(originTime) - Date.parse(time));
    const [nearest] = [...events].sort((one, other) => apartMs(one) - apartMs(other));
    if (!nearest || apartMs(nearest) > 2000) return [];
    return { rmsS, awayKm: separationKm(nearest, { latitude, longitude, depthKm }) };
  });
  const label = `${set}, ${command}`;
  report(`${label}: events made`, events.length, '');
  report(`${label}: of ${rows.length}, within 2 s`, matched.length, '');
  report(`${label}: worst RMS`, Math.max(...events.map(({ rmsS }) => rmsS)), 's', { atMost: 1 });
  return { matched, near: matched.filter(({ awayKm }) => awayKm <= 5).length };
}

const setup = madeUpNetwork(10, 50);
const associator = new Associator(setup);
const byChance = Array.from({ length: 12 }, (_, seed) => {
  const options = { seed: seed + 101, falseEveryS: 10, lengthS: 7200 };
  return associator.associate(madeUpLoosePicks(setup.stations, [], options)).events;
});
report('Events in a day of 86,400 random picks at ten stations', byChance.flat().length, '', {
  atMost: 0,
});

if (!hasReferenceData) console.log('  the rest is skipped: it needs the reference data');
else {
  const detected = compare('dike-iceland', 'detect', 'waveforms');
  report('  within 5 km too', detected.near, '', { atLeast: 22 });
  const associated = compare('dike-iceland', 'associate', '--picks', 'phasenet-picks.csv');
  report('  within 5 km too', associated.near, '', { atLeast: 20 });
  const { matched } = compare('aftershocks-andorra', 'detect', 'waveforms');
  const wellFitted = matched.filter(({ rmsS }) => rmsS < 0.5);
  report('  of the six with a reference RMS under 0.5 s', wellFitted.length, '', { atLeast: 6 });
  report('  of the two that the reference fits badly', matched.length - wellFitted.length, '');
  report('  within 5 km too', compare('picks-whataroa-a', 'detect', 'waveforms').near, '');
}
