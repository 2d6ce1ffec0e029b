// The long form of the test of random edits, undos and merges. Its seeds are not the test's.
import { join } from 'node:path';
import { benchFolder, report } from '#test/bench';
import { faultsAfterRandomEdits } from '#test/random-edits';
import { makeWorkedCampaign } from '#test/worked-campaign';

const [FIRST_SEED, SEEDS, EDITS] = [5000, 20, 36];

const { folder } = await makeWorkedCampaign(join(benchFolder(), 'worked'));
let [compared, faults] = [0, 0];
for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
  const found = await faultsAfterRandomEdits(folder, benchFolder(), seed, EDITS);
  for (const fault of found.faults) console.log(`  Seed ${seed}: ${fault}`);
  compared += found.compared;
  faults += found.faults.length;
}
report(`Current results computed again, in ${SEEDS} runs of ${EDITS} edits`, compared, '');
report('Of those different, and references that dangle', faults, '', { atMost: 0 });
