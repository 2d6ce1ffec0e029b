import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distanceKm } from '#core/geodesy';
import { butterworth } from '#core/signal/butterworth';
import { median } from '#core/statistics';
import { addSeconds, parseIso, secondsBetween } from '#core/time';
import { readWaveforms } from '#formats/waveform/read';
import { DRUM_RATE_HZ } from '#studies/paper/method/made-up/drum-record';
import { benchFolder, measureCli, report } from '#test/bench';
import { madeUpDrawer, writeDrawer } from '#test/made-up-drawer';
import { hasReferenceData, referencePath } from '#test/reference-data';

const HOUR = { dpi: 600, lineLengthMm: 403, lineCount: 8, marginMm: 15, lineSpacingMm: 2 };
const SWARM_STATIONS = ['DYJN', 'DYJS', 'FLUR', 'KVER', 'TOHR', 'NOHR'];
/** The median deflection of a redrawn record, and the pen's stops. */
const [SWARM_MM, STOP_MM] = [0.15, 14];

function rowsOf(path: string) {
  const [head, ...rows] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(head.map((name, at) => [name, cells[at]])));
}

function truthIn(folder: string, prefix = '') {
  const [events, picks] = ['events', 'picks'].map((name) =>
    rowsOf(join(folder, `${prefix}${name}.csv`)),
  );
  return {
    events: events.map((row) => ({
      id: row.event,
      timeUs: parseIso(row.origin_time),
      ...{
        latitude: Number(row.latitude),
        longitude: Number(row.longitude),
        depthKm: Number(row.depth_km),
      },
    })),
    picks: picks.map((row) => ({ ...row, timeUs: parseIso(row.time) })),
  };
}

/** An event is matched if the origin times agree within 2 s. */
function read(title: string, folder: string, network: string, truth, ...flags: string[]) {
  console.log(title);
  const [stations, model] = ['stations.csv', 'layers.csv'].map((name) => join(network, name));
  const files = ['--log', join(folder, 'log.csv'), '--stations', stations, '--model', model];
  const found = JSON.parse(
    measureCli(['detect', join(folder, 'scans'), ...files, ...flags, '--json']).value,
  );
  const isNear = (time: string, timeUs: number, withinS: number) =>
    Math.abs(secondsBetween(parseIso(time), timeUs)) <= withinS;
  const matches = truth.events.flatMap((real) => {
    const event = found.events.find(({ originTime }) => isNear(originTime, real.timeUs, 2));
    if (!event) return [];
    const epicentreKm = distanceKm(event, real);
    return {
      id: real.id,
      event,
      epicentreKm,
      awayKm: Math.hypot(epicentreKm, event.depthKm - real.depthKm),
    };
  });
  const percentPicked = (phase: string, withinS: number) => {
    const real = truth.picks.filter(
      (one) => one.phase === phase && found.sheets.some(({ station }) => station === one.station),
    );
    const met = real.filter((one) =>
      found.picks.some(
        (pick) =>
          pick.station === one.station &&
          pick.phase === phase &&
          isNear(pick.time, one.timeUs, withinS),
      ),
    );
    return (100 * met.length) / real.length;
  };
  report('Sheets held back', found.sheets.filter(({ used }) => !used).length, '', { atMost: 0 });
  return {
    found,
    matches,
    unmatched: found.events.length - matches.length,
    p: percentPicked('P', 0.15),
    s: percentPicked('S', 0.3),
  };
}

function reportMadeUp({ matches, unmatched, p, s }, count: number) {
  report('Hypocentres within 2 km', matches.filter(({ awayKm }) => awayKm <= 2).length, '', {
    atLeast: count,
  });
  report('False events', unmatched, '', { atMost: 0 });
  report('P within 0.15 s', p, '%', { atLeast: 92 });
  report('S within 0.3 s', s, '%', { atLeast: 90 });
}

async function unseenDrawer(title: string, seed: number, isBlunt: boolean) {
  const [drawer, folder] = [
    madeUpDrawer({ seed, isBlunt, stationCount: 6, eventCount: 10, sheet: HOUR }),
    benchFolder(),
  ];
  await writeDrawer(drawer, folder);
  const picks = drawer.sheets.flatMap(({ arrivals, log: { station } }) =>
    arrivals.flatMap(({ pUs, sUs }) => [
      { station, phase: 'P', timeUs: pUs },
      { station, phase: 'S', timeUs: sUs },
    ]),
  );
  reportMadeUp(read(title, folder, folder, { events: drawer.events, picks }), drawer.events.length);
}

function referenceDrawers() {
  const folder = referencePath('drawers', 'made-up');
  const madeUp = read(
    'The made-up reference drawer',
    folder,
    folder,
    truthIn(folder, 'true-'),
    '--coda',
  );
  reportMadeUp(madeUp, 14);
  const codas = rowsOf(join(folder, 'true-codas.csv'));
  const met = codas.filter((real) => {
    const id = madeUp.matches.find((one) => one.id === real.event)?.event.event;
    const coda = madeUp.found.codas.find(
      ({ event, station }) => event === id && station === real.station,
    );
    return coda && Math.abs(coda.qOverF / Number(real.q_over_f) - 1) <= 0.15;
  });
  report('Codas within 15% in Q/f', (100 * met.length) / codas.length, '%', { atLeast: 90 });

  const source = referencePath('continuous', 'aftershocks-andorra');
  const { found, matches, unmatched } = read(
    'Andorra, redrawn',
    referencePath('drawers', 'andorra-redrawn'),
    source,
    truthIn(source),
  );
  for (const id of ['n2', 'n4']) {
    const { epicentreKm = Infinity, awayKm = Infinity } =
      matches.find((one) => one.id === id) ?? {};
    report(`Epicentre of ${id}`, epicentreKm, 'km', { atMost: 5 });
    report('Its hypocentre', awayKm, 'km');
  }
  report('False events', unmatched, '', { atMost: 0 });
  report(
    'Sheets that name their clipping',
    found.sheets.filter(({ doubts }) => /clipped/i.test(doubts.join())).length,
    '',
    { atLeast: 1 },
  );
}

/** Real vertical records through a 1 Hz geophone and a 10 Hz pen. */
async function swarm() {
  const source = referencePath('continuous', 'dike-iceland');
  const startUs = parseIso('2014-08-23T23:50:00Z');
  const drawer = madeUpDrawer({
    seed: 5003,
    stationCount: 6,
    startUs,
    sheet: { ...HOUR, lineLengthMm: 603, lineCount: 8 },
  });
  const sheets = drawer.sheets.map((sheet, at) => {
    const station = SWARM_STATIONS[at];
    const name = join(source, 'waveforms', `Z7.${station}.mseed`);
    const traces = readWaveforms({ name, bytes: readFileSync(name) }).traces.filter(({ id }) =>
      id.endsWith('Z'),
    );
    const filtered = traces.map(({ samples, samplingRateHz }) =>
      butterworth(
        Float64Array.from(samples, (value) => value - samples[0]),
        samplingRateHz,
        { lowHz: 1, highHz: 10, order: 2 },
      ),
    );
    const gain = SWARM_MM / median(filtered.flatMap((one) => Array.from(one, Math.abs)));
    const addMotion = (deflectionMm: Float32Array) =>
      traces.forEach((trace, index) => {
        const [samples, step] = [filtered[index], trace.samplingRateHz / DRUM_RATE_HZ];
        const first = Math.round(
          secondsBetween(sheet.design.startUs, addSeconds(trace.startUs, sheet.clockS)) *
            DRUM_RATE_HZ,
        );
        // The last second of a file is spoilt.
        for (let count = 0; count < (samples.length - 1) / step - DRUM_RATE_HZ; count++) {
          const [whole, part] = [Math.floor(count * step), (count * step) % 1];
          const mm = gain * (samples[whole] * (1 - part) + samples[whole + 1] * part);
          deflectionMm[first + count] += Math.max(-STOP_MM, Math.min(STOP_MM, mm));
        }
      });
    return {
      ...sheet,
      design: { ...sheet.design, addMotion },
      log: { ...sheet.log, station, scan: `${station}.jpg` },
    };
  });
  const folder = benchFolder();
  await writeDrawer({ ...drawer, sheets }, folder);
  const { matches, unmatched, p, s } = read(
    'The Bárðarbunga swarm, redrawn',
    folder,
    source,
    truthIn(source),
  );
  report('Of 27 events, matched', matches.length, '');
  report(
    'Their epicentres within 5 km',
    matches.filter(({ epicentreKm }) => epicentreKm <= 5).length,
    '',
  );
  report('Events that the reference lacks', unmatched, '');
  report('P within 0.15 s', p, '%');
  report('S within 0.3 s', s, '%');
}

await unseenDrawer('A made-up drawer that was not used in tuning', 5001, false);
await unseenDrawer('Another, with blunt onsets', 5002, true);
if (hasReferenceData) {
  referenceDrawers();
  await swarm();
}
