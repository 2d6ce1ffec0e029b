// Each event has two records. Their picks follow the correction, and the event is located again.
import { events } from '#campaign/collections';
import { records } from '#campaign/records/collections';
import { mean } from '#core/statistics';
import { benchFolder, measure, report } from '#test/bench';
import { makeLargeCampaign } from '#test/large-campaign';
import { openIn } from '#test/worked-campaign';

async function correctingS(count: number) {
  const { session, campaign, call } = openIn(
    makeLargeCampaign(benchFolder(), count, { recordsEach: 2 }),
  );
  const [ids, before] = [campaign.ids(records), campaign.all(events)];
  const { cpuS } = await measure(() => call('records.edit', { ids, clockCorrectionS: 0.25 }));
  if (campaign.all(events).some((one, at) => one.readingsStamp === before[at].readingsStamp))
    throw new Error('A pick did not follow its record');
  await session.close();
  return cpuS;
}

// The first run also pays for compiling the code, which would flatter the ratio.
await correctingS(1000);
// The machine's speed drifts, so the short runs lie on both sides of the long one.
const timesS = [];
for (const count of [2000, 2000, 20_000, 2000, 2000]) timesS.push(await correctingS(count));
const [largeS] = timesS.splice(2, 1);
const smallS = mean(timesS);
report('Correct 4,000 clocks among 2,000 events, processor time', smallS, 's');
report('Correct 40,000 among 20,000', largeS, 's');
report('At ten times the size', largeS / smallS, 'times', { atMost: 12 });
