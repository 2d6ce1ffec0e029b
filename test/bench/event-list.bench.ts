import { join } from 'node:path';
import { Campaign } from '#campaign/campaign';
import { putPreferredOrigin, putReadings } from '#campaign/catalogue';
import { readings } from '#campaign/collections';
import { listEvents } from '#commands/location/event-list';
import { reviewEvent } from '#commands/location/event-review';
import { bareOrigin } from '#core/origin';
import { verbatim } from '#core/text';
import { benchFolder, measure, report } from '#test/bench';

const COUNT = 50_000;
const campaign = Campaign.create(join(benchFolder(), 'campaign'));
campaign.change(verbatim('Fill'), (edit) => {
  for (let index = 0; index < COUNT; index++) {
    const [eventId, timeUs] = [String(index), index * 1e9];
    putReadings(edit, eventId, [{ station: 'A', phase: 'P', weightCode: 0, timeUs }]);
    const origin = bareOrigin({
      timeUs,
      latitude: index / 7e4,
      longitude: index / 3e4,
      depthKm: index / 9e3,
    });
    const covarianceKm2 = [3, 7, 9].map((row) => [3, 7, 9].map((column) => 1 / (row + column + 1)));
    const inputs = campaign.stamp(readings, eventId);
    putPreferredOrigin(edit, { ...origin, covarianceKm2, setId: '1', eventId, inputs });
  }
});

report('List 50,000 events, CPU time', (await measure(() => listEvents(campaign), 3)).cpuS, 's');
report(
  'Review one of them, CPU time',
  1000 * (await measure(() => reviewEvent(campaign, '7'), 9)).cpuS,
  'ms',
);
campaign.close();
