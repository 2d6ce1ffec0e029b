import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeScenario } from '#campaign/demo/method/scenario';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { median, quantile } from '#core/statistics';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { locatorFor } from '#test/made-up-events';
import { hasReferenceData, referencePath } from '#test/reference-data';

const { stations, events } = makeScenario();
const timesMs = events.map((event) => {
  const startMs = performance.now();
  // A new locator each time, as when the model is dragged.
  locatorFor(stations, PRESET_MODELS.elChichon.layers).locate(event);
  return performance.now() - startMs;
});
report('one event of the demo, median', quantile(timesMs, 0.5), 'ms');
report('one event of the demo, 95th percentile', quantile(timesMs, 0.95), 'ms', { atMost: 16 });

const EVENTS = 308;
const ROUNDS = 3;

function calaverasDeck(repeats: number, respell = (cards: string) => cards) {
  const cards = readFileSync(referencePath('locate', 'calaveras', 'hypo71.inp'), 'utf8');
  const first = cards.search(/^.{5}P.{3}\d{10}/m);
  const deck = join(benchFolder(), 'deck.inp');
  writeFileSync(deck, respell(cards.slice(0, first)) + respell(cards.slice(first)).repeat(repeats));
  return deck;
}

function locateCalaveras(repeats: number, ...flags: string[]) {
  const { value, ...run } = measureCli(['locate', calaverasDeck(repeats), '--json', ...flags]);
  const lost = EVENTS * repeats - JSON.parse(value).events.length;
  if (lost !== 0) throw new Error(`${lost} events were lost`);
  return { ...run, value };
}

/** HYPO71 reads standard input, in cards of 80 columns, and lists on standard output. */
async function runHypo71(binary: string, repeats: number, listing: 'pipe' | 'ignore') {
  const padded = (cards: string) => cards.replace(/(.*)\n/g, (_, card) => `${card.padEnd(80)}\n`);
  const input = openSync(calaverasDeck(repeats, padded), 'r');
  const options = { cwd: benchFolder(), maxBuffer: 1 << 28 };
  const run = await measure(() =>
    spawnSync(binary, { ...options, stdio: [input, listing, 'inherit'] }),
  );
  closeSync(input);
  if (run.value.status !== 0)
    throw new Error(`HYPO71 failed: ${run.value.error ?? run.value.status}`);
  return run;
}

if (hasReferenceData) {
  const binary = process.env.SOOTLINE_HYPO71;
  if (binary) {
    // The timed runs throw the listing away, so that no disk slows HYPO71.
    const listing = String((await runHypo71(binary, 1, 'pipe')).value.stdout);
    if (listing.match(/STN +DIST AZM/g)?.length !== EVENTS) throw new Error('HYPO71 lost events');
  }
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({
      peerS: binary ? (await runHypo71(binary, 50, 'ignore')).wallS : NaN,
      two: locateCalaveras(50, '--threads', '2'),
      one: locateCalaveras(50, '--threads', '1'),
    });
  }
  const middle = (figure) => median(rounds.map(figure));
  const wholeS = middle(({ two }) => two.wallS);
  report('Calaveras × 50 (15,400 events), two threads', wholeS, 's');
  report(
    'the same, processor time',
    middle(({ two }) => two.cpuS),
    's',
  );
  report('the same, peak memory', Math.max(...rounds.map(({ two }) => two.peakMb)), 'MB', {
    atMost: 300,
  });
  report(
    'the same on one thread',
    middle(({ one }) => one.wallS),
    's',
  );
  const differing = rounds.filter(({ one, two }) => one.value !== two.value).length;
  report('runs in which one thread and two differ', differing, '', { atMost: 0 });
  const fifthS = locateCalaveras(10, '--threads', '2').wallS;
  report('time for five times the events', wholeS / fifthS, '×', { atMost: 5.5 });
  if (binary) {
    report(
      'HYPO71',
      middle(({ peerS }) => peerS),
      's',
    );
    report(
      'speed against HYPO71, two threads',
      middle(({ peerS, two }) => peerS / two.wallS),
      '×',
      { atLeast: 2.5 },
    );
    report(
      'speed against HYPO71, one thread',
      middle(({ peerS, one }) => peerS / one.wallS),
      '×',
    );
  } else console.log('  Set SOOTLINE_HYPO71 to its binary to time HYPO71 beside it.');
} else console.log('  Calaveras: skipped, the reference data are absent');
