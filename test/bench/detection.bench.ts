// SOOTLINE_BENCH_HOURS shortens the "day", and SOOTLINE_BENCH_DAYS the ten of them. Times are scaled to 24 hours.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '#core/random';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { benchFolder, measureCli, report } from '#test/bench';
import { SWARM_MODEL, SWARM_START_US, swarmSensor, swarmStations } from '#test/made-up-swarm';

const HOURS = Number(process.env.SOOTLINE_BENCH_HOURS ?? 24);
const DAYS = Number(process.env.SOOTLINE_BENCH_DAYS ?? 10);
const [STATIONS, FAMILIES, QUAKES_AN_HOUR] = [10, 20, 10];
/** The made-up records begin five minutes before an hour. */
const FROM_S = 300;

const folder = benchFolder();
const [stations, model] = ['stations.csv', 'layers.csv'].map((name) => join(folder, name));
writeFileSync(stations, swarmStations(STATIONS));
writeFileSync(model, SWARM_MODEL);

/** The first of each family is large enough for a template. */
function quakesOf(hour: number) {
  const random = new Random(hour);
  return Array.from({ length: QUAKES_AN_HOUR }, (_, at) => {
    const count = hour * QUAKES_AN_HOUR + at;
    return {
      family: count % FAMILIES,
      originS: FROM_S + 3600 * (hour + (at + random.uniform(0.1, 0.8)) / QUAKES_AN_HOUR),
      size: count < FAMILIES ? 1000 : 10 * 100 ** random.uniform(),
    };
  });
}

/** A file for each channel and day. */
function writeDay(day: number) {
  const own = join(folder, `day-${day}`);
  mkdirSync(own);
  for (let hour = day * HOURS; hour < (day + 1) * HOURS; hour++)
    for (let station = 0; station < STATIONS; station++)
      for (const trace of swarmSensor(station, quakesOf(hour), {
        fromS: FROM_S + 3600 * hour,
        lengthS: 3600,
      }))
        appendFileSync(join(own, trace.id), writeMiniseed([trace]).bytes);
  return own;
}

function detect(label: string, days: string[], flags: string[], mostSADay?: number) {
  const { wallS, cpuS, peakMb, value } = measureCli([
    'detect',
    ...days,
    '--stations',
    stations,
    '--model',
    model,
    '--json',
    ...flags,
  ]);
  const toADay = 24 / (HOURS * days.length);
  report(`${label}, for each 24 hours`, wallS * toADay, 's', { atMost: mostSADay });
  report(`${label}, CPU for each 24 hours`, cpuS * toADay, 's');
  report(`${label}, peak memory`, peakMb, 'MB', { atMost: 1000 });
  const { events, templateCount } = JSON.parse(value);
  const made = Array.from({ length: HOURS * days.length }, (_, hour) => quakesOf(hour)).flat();
  const right = events.filter(({ originTime }) =>
    made.some(
      ({ originS }) => Math.abs(Date.parse(originTime) / 1e3 - SWARM_START_US / 1e6 - originS) < 1,
    ),
  );
  report(`${label}, found of ${made.length} made-up events`, right.length, '');
  report(`${label}, false`, events.length - right.length, '', {
    atMost: Math.floor(0.05 * events.length),
  });
  return { peakMb, templateCount };
}

console.log(`  ${STATIONS} three-component stations at 100 Hz; a day is ${HOURS} hours`);
const days = [writeDay(0)];
const one = detect('A day', days, [], 60);
const { templateCount } = detect('A day with templates', days, ['--templates'], 300);
report('Templates', templateCount, '', { atLeast: FAMILIES });
if (DAYS > 1) {
  for (let day = 1; day < DAYS; day++) days.push(writeDay(day));
  const many = detect(`${DAYS} days`, days, [], 60);
  // The peak of one run varies by a tenth or two, with the moments at which garbage is collected.
  report(`Peak memory, ${DAYS} days over one`, many.peakMb / one.peakMb, '×', { atMost: 1.2 });
}
