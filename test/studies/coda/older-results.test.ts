import { expect, onTestFinished, test } from 'vitest';
import { verbatim } from '#core/text';
import { codaChapter } from '#studies/coda/chapter';
import { envelopes } from '#studies/paper/collections';
import { putEnvelope } from '#studies/paper/envelopes/envelope-store';
import { scratchFolder } from '#test/scratch';
import { openPack } from '#test/worked-campaign';

test('flat fits that the release did not keep are pointed out, and restored in one step', async () => {
  const { session, campaign, call } = await openPack('format-2', scratchFolder());
  onTestFinished(() => session.close());
  const [stored] = campaign.all(envelopes);
  // An outline that ripples and does not narrow, long after its origin.
  const [start] = stored.points.start;
  const outline = (sign) =>
    Array.from({ length: 27 }, (_, at) => ({
      x: start.x + 20 * at,
      y: start.y + at / 4 + sign * (20 + 6 * Math.sin(2.1 * at)),
    }));
  const points = { ...stored.points, upper: outline(-1), lower: outline(1) };
  campaign.change(verbatim('As the release stored it'), (edit) => {
    putEnvelope(edit, { ...stored, points, originUs: stored.markUs - 150e6 });
    const { flatSlopes: _, inputs, ...fitted } = campaign.get(envelopes, stored.id);
    edit.put(envelopes, { ...fitted, inputs: { outline: inputs.outline, lapse: inputs.lapse } });
  });
  const state = async () => ({
    ...(await call('coda.lackingSlopes')),
    isReported: JSON.stringify(codaChapter(campaign)).includes('did not keep their flat fits'),
    hasFlatOnPaper: (await call('coda.study')).some(
      ({ source, flats }) => source.kind === 'envelope' && flats.length > 0,
    ),
    stale: await call('results.stale'),
  });
  const older = {
    eventIds: ['14'],
    envelopeIds: ['1'],
    isReported: true,
    hasFlatOnPaper: false,
    stale: [],
  };
  expect(await state()).toEqual(older);
  expect(await call('coda.restoreSlopes')).toEqual({ eventCount: 1, envelopeCount: 1 });
  expect(await state()).toMatchObject({
    eventIds: [],
    envelopeIds: [],
    isReported: false,
    hasFlatOnPaper: true,
  });
  await call('campaign.undo');
  expect(await state()).toEqual(older);
});
