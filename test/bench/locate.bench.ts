import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeScenario } from '#campaign/demo/method/scenario';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { quantile } from '#core/statistics';
import { benchFolder, measureCli, report } from '#test/bench';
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

function locateCalaveras(repeats, ...flags) {
  const cards = readFileSync(referencePath('locate', 'calaveras', 'hypo71.inp'), 'utf8');
  const firstPhaseCard = cards.search(/^.{5}P.{3}\d{10}/m);
  const deck = join(benchFolder(), 'deck.inp');
  writeFileSync(deck, cards.slice(0, firstPhaseCard) + cards.slice(firstPhaseCard).repeat(repeats));
  const run = measureCli(['locate', deck, '--json', ...flags]);
  if (JSON.parse(run.value).events.length !== 308 * repeats) throw new Error('Events were lost');
  return run;
}

if (hasReferenceData) {
  const [fifth, whole, single] = [
    locateCalaveras(10),
    locateCalaveras(50),
    locateCalaveras(50, '--threads', '1'),
  ];
  report('Calaveras × 50 (15,400 events), whole process', whole.wallS, 's', { atMost: 11 });
  report('the same, peak memory', whole.peakMb, 'MB', { atMost: 500 });
  report('the same on one thread', single.wallS, 's');
  report('time for five times the events', whole.wallS / fifth.wallS, '×', { atMost: 5.5 });
} else console.log('  Calaveras: skipped, the reference data are absent');
