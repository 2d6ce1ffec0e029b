// Each merge is a whole `sootline merge` process.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { benchFolder, measureCli, report } from '#test/bench';
import { makeLargeCampaign } from '#test/large-campaign';

const EVENTS = 20_000;

const newFolder = () => join(benchFolder(), 'campaign');
const run = (folder, name, input = {}) => measureCli(['run', folder, name, JSON.stringify(input)]);

function copyOf(folder: string) {
  const copy = newFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

function reportMerge(label: string, ours: string, theirs: string, eventCount: number) {
  const { wallS, cpuS, peakMb } = measureCli(['merge', ours, theirs]);
  if (JSON.parse(run(ours, 'campaign.status').value).events !== eventCount)
    throw new Error('The merge lost or doubled events');
  report(label, wallS, 's', { atMost: 8 });
  report('  processor time', cpuS, 's');
  report('  peak memory', peakMb, 'MB');
}

const first = makeLargeCampaign(newFolder(), EVENTS);
const later = makeLargeCampaign(newFolder(), EVENTS, { skipped: EVENTS });
reportMerge('20,000 events into 20,000 others', later, first, 2 * EVENTS);
const apart = makeLargeCampaign(newFolder(), EVENTS);
reportMerge('The same 20,000, which each side imported by itself', apart, first, EVENTS);
const relocated = copyOf(first);
run(relocated, 'location.relocate');
reportMerge('A copy in which all 20,000 were relocated', first, relocated, EVENTS);
