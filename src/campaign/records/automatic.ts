import { z } from 'zod';
import { InputError } from '#core/problem';
import type { Reading } from '#core/reading';
import { sum } from '#core/statistics';
import { codesOf } from '#core/trace';
import { MAX_WAVEFORM_BYTES } from '#formats/waveform/read';
import { events, preferredOrigins } from '../collections';
import { defineCommand } from '../command';
import { readingsOf } from '../events';
import { recordTasks } from '../task-areas';
import { problems } from './messages';
import type { AutomaticPick } from './method/picking/picker';
import { isSamePick } from './method/same-pick';
import { isReadByHand } from './picks';
import { RecordShelf, type Sensor } from './shelf';

/** Automatic picks in files, without a campaign. */
export const pickFiles = defineCommand({
  summary: 'Pick P and S of the strongest earthquake in waveform files, without importing them',
  input: z.object({ files: z.array(z.string()).min(1) }),
  async run(input, { inbox, pool, signal }) {
    const files = input.files.map((token) => inbox.get(token));
    if (sum(files.map(({ sizeBytes }) => sizeBytes)) > MAX_WAVEFORM_BYTES)
      throw new InputError(problems.tooMuchToPick(MAX_WAVEFORM_BYTES / 1e6));
    const { picks, ids, warnings } = await pool.run(recordTasks, 'pickFiles', files, { signal });
    const unpicked = new Set(ids.map((id) => codesOf(id).station));
    for (const { station } of picks) unpicked.delete(station);
    return { picks, warnings: [...warnings, ...[...unpicked].map(problems.noOnset)] };
  },
});

/** What is stored of an automatic pick. It inherits the doubt about its record's clock. */
export function toReading(pick: AutomaticPick, sensors: readonly Sensor[]): Reading {
  const { station, phase, timeUs, weightCode, polarity, source, channel, isPaper } = pick;
  const isClockUntrusted = sensors.some((one) => one.station === station && one.isClockUntrusted);
  return {
    ...{ station, phase, timeUs, weightCode, polarity, source, channel },
    ...(isClockUntrusted && { isClockUntrusted }),
    ...(isPaper && { isPaper }),
  };
}

export const automaticCommands = {
  'picks.inFiles': pickFiles,

  /** Stores nothing. `keptCount` counts the phases that a person has read already. */
  'picks.propose': defineCommand({
    summary: 'Propose automatic picks for an event, and store nothing',
    input: z.object({ eventId: z.string() }),
    async run({ eventId }, { campaign, pool, signal }) {
      campaign.get(events, eventId);
      const sensors = new RecordShelf(campaign).sensorsOf(eventId, { beforeS: 15, afterS: 80 });
      const requests = sensors.map(({ request }) => request);
      const originUs = campaign.find(preferredOrigins, eventId)?.timeUs;
      const { picks: found, warnings } = await pool.run(
        recordTasks,
        'pickSensors',
        { requests, originUs },
        { signal },
      );
      const readings = readingsOf(campaign, eventId);
      const open = found.filter((pick) => !isReadByHand(readings, pick));
      const fresh = open.filter(
        (pick) => !readings.some((old) => isSamePick(old, pick) && old.timeUs === pick.timeUs),
      );
      return {
        proposals: fresh.map((pick) => toReading(pick, sensors)),
        keptCount: found.length - fresh.length,
        warnings,
      };
    },
  }),
};
