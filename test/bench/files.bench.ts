import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDeck } from '#formats/hypo71/deck';
import { writePhaseCards } from '#formats/hypo71/phase-card-writer';
import { readPicks, writePicks } from '#formats/table/kinds/picks';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { DECK, sourceOf } from '#test/made-up-cards';

// The size of the Calaveras deck repeated 50 times.
const events = Array.from({ length: 15_400 }, (_, event) => ({
  id: String(event + 1),
  readings: Array.from({ length: 34 }, (_, station) => ({
    station: `S${station}`,
    phase: 'P' as const,
    timeUs: 4e14 + event * 4e9 + station * 130_000,
    weightCode: station % 4,
  })),
}));
const deck = DECK.slice(0, DECK.indexOf('NOR IPU0')) + writePhaseCards(events).content;
const [deckSource, picksSource] = [sourceOf(deck), sourceOf(writePicks(events))];

const cards = await measure(() => readDeck(deckSource).events.length);
report('read 523,600 phase cards, processor time', cards.cpuS, 's', { atMost: 1.5 });
const rows = await measure(async () => (await readPicks(picksSource)).length);
report('read 523,600 rows of picks, processor time', rows.cpuS, 's', { atMost: 3 });

const folder = benchFolder();
writeFileSync(join(folder, 'deck.inp'), deck);
const imported = measureCli(['import', join(folder, 'campaign'), join(folder, 'deck.inp')]);
report('sootline import, 15,400 events, processor time', imported.cpuS, 's');
report('sootline import, 15,400 events, peak memory', imported.peakMb, 'MB');
