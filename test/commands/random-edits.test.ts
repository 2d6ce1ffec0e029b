import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultsAfterRandomEdits } from '#test/random-edits';
import { scratchFolder } from '#test/scratch';
import { makeWorkedCampaign } from '#test/worked-campaign';

test('after random edits, undos and merges no reference dangles, and what is current is fresh', async () => {
  const { folder } = await makeWorkedCampaign(join(scratchFolder(), 'worked'));
  for (const seed of [1, 2]) {
    const { faults, compared } = await faultsAfterRandomEdits(folder, scratchFolder(), seed, 12);
    expect(faults).toEqual([]);
    expect(compared).toBeGreaterThan(20);
  }
}, 240_000);
