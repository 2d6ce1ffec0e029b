// From a pick's move until the backend has given every answer that the page then asks for.
import { Api } from '#api/handler';
import { readingsOf } from '#campaign/events';
import type { Session } from '#campaign/session';
import { benchFolder, measure, report } from '#test/bench';
import { makeLargeCampaign } from '#test/large-campaign';
import { openIn } from '#test/worked-campaign';

const SIZES = [2000, 20_000, 100_000];
const EDITS = 21;

const SHELL = { 'campaign.current': {}, 'blocks.prepare': {} };

/** What each workspace asks again after an edit. */
const QUESTIONS = {
  Locate: (id) => ({ ...SHELL, 'location.setup': {}, 'events.list': {}, 'events.get': { id } }),
  Records: (eventId) => ({
    ...SHELL,
    'events.get': { id: eventId },
    'records.events': {},
    'records.ofEvent': { eventId },
    'strips.events': {},
    'strips.ofEvent': { eventId },
    'strips.codas': { eventId },
    'crust.predictSp': { eventId },
  }),
};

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

async function reportEdits(session: Session, count: number) {
  const ask = pageOf(new Api(session, ''));
  for (const [workspace, questionsAbout] of Object.entries(QUESTIONS)) {
    const askAll = async (eventId) => {
      let sizeBytes = 0;
      for (const [name, input] of Object.entries(questionsAbout(eventId)))
        sizeBytes += await ask(name, input);
      return sizeBytes;
    };
    await askAll('1');
    let number = 0;
    const { wallS, cpuS, value } = await measure(async () => {
      const eventId = String((number += Math.floor(count / EDITS)));
      const [pick] = readingsOf(session.campaign, eventId);
      await ask('picks.put', { eventId, picks: [{ ...pick, timeUs: pick.timeUs + 50_000 }] });
      return askAll(eventId);
    }, EDITS);
    report(`${count} events: move a pick, and answer ${workspace}`, 1000 * wallS, 'ms', {
      atMost: 50,
    });
    report('  processor time', 1000 * cpuS, 'ms');
    report('  sent to the page', value / 1000, 'kB', { atMost: 50 });
  }
}

for (const count of SIZES) {
  const { session } = openIn(makeLargeCampaign(benchFolder(), count, { recordsEach: 2 }));
  await reportEdits(session, count);
  await session.close();
}
