// One small edit and one large, in campaigns of two sizes.
import { join } from 'node:path';
import { Api } from '#api/handler';
import { readingsOf } from '#campaign/events';
import { records } from '#campaign/records/collections';
import { benchFolder, measure, report } from '#test/bench';
import { makeLargeCampaign } from '#test/large-campaign';
import { openIn } from '#test/worked-campaign';

const SIZES = [2000, 20_000];
const EDITS = 21;

/** What Locate and Records, between them, ask again after each edit. */
const questionsAbout = (eventId) => ({
  'campaign.current': {},
  'campaign.recent': {},
  'blocks.prepare': {},
  'location.setup': {},
  'events.list': {},
  'events.get': { id: eventId },
  'records.events': {},
  'records.ofEvent': { eventId },
  'strips.events': {},
  'strips.ofEvent': { eventId },
  'strips.codas': { eventId },
  'crust.predictSp': { eventId },
});

/** Asks as the page does, and gives the number of bytes in the answer. */
function pageOf(api: Api) {
  const listIds = new Map<string, string>();
  return async (name: string, input: unknown) => {
    const url = `app://sootline/api/${name}?pieces&since=${listIds.get(name) ?? ''}`;
    const request = new Request(url, { method: 'POST', body: JSON.stringify(input) });
    const answer = await (await api.handle(request)).text();
    for (const { listId, ending } of answer
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))) {
      if (listId) listIds.set(name, listId);
      if (ending?.problem) throw new Error(`${name}: ${ending.problem.text.en}`);
    }
    return answer.length;
  };
}

const correctingS = [];
for (const count of SIZES) {
  const folder = makeLargeCampaign(join(benchFolder(), 'large'), count, { recordsEach: 2 });
  const { session, campaign, call } = openIn(folder);
  const ask = pageOf(new Api(session, folder));
  const askAll = async (eventId) => {
    let sizeBytes = 0;
    for (const [name, input] of Object.entries(questionsAbout(eventId)))
      sizeBytes += await ask(name, input);
    return sizeBytes;
  };
  await askAll('1');
  let number = 0;
  const edit = await measure(async () => {
    const eventId = String((number += Math.floor(count / EDITS)));
    const [pick] = readingsOf(campaign, eventId);
    await ask('picks.put', { eventId, picks: [{ ...pick, timeUs: pick.timeUs + 50_000 }] });
    return askAll(eventId);
  }, EDITS);
  report(`${count} events: move a pick and answer the views`, 1000 * edit.wallS, 'ms', {
    atMost: 50,
  });
  report('  processor time', 1000 * edit.cpuS, 'ms');
  report('  sent to the page', edit.value / 1000, 'kB', { atMost: 50 });
  const stale = await measure(() => call('results.stale'));
  report('  counting stale results afterwards, processor time', stale.cpuS, 's');

  const ids = campaign.ids(records);
  const { cpuS } = await measure(() => call('records.edit', { ids, clockCorrectionS: 0.25 }));
  report(`  correct the clocks of ${ids.length} records, processor time`, cpuS, 's');
  correctingS.push(cpuS);
  await session.close();
}
report('Correcting clocks, at ten times the size', correctingS[1] / correctingS[0], 'times', {
  atMost: 12,
});
