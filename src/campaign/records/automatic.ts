import { z } from 'zod';
import { InputError } from '#core/problem';
import type { Reading } from '#core/reading';
import { clamp, sum } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { codesOf } from '#core/trace';
import { MAX_WAVEFORM_BYTES } from '#formats/waveform/read';
import type { Campaign } from '#store/campaign';
import { events, preferredOrigins } from '../collections';
import { defineCommand } from '../command';
import { readingsOf } from '../events';
import { isInUse } from '../location/method/sifting';
import { recordTasks } from '../task-areas';
import { problems } from './messages';
import type { Expected } from './method/picking/agreement';
import type { AutomaticPick } from './method/picking/picker';
import { isSamePick } from './method/same-pick';
import { predictor } from './overview';
import { isReadByHand } from './picks';
import { RecordShelf, type Sensor } from './shelf';

/** The least and the most by which an origin time is doubted. */
const ORIGIN_SPREADS_S = [0.8, 3] as const;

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

/** What keeps the picker to one event, of all that its records may hold. */
function expectedOf(
  campaign: Campaign,
  eventId: string,
  sensors: readonly Sensor[],
): Expected | undefined {
  const unclocked = sensors.filter((one) => one.isClockUntrusted).map(({ station }) => station);
  const origin = campaign.find(preferredOrigins, eventId);
  if (!origin || origin.caveats.includes('time-unreliable')) {
    const timesUs = readingsOf(campaign, eventId)
      .filter(
        (one) => (one.phase === 'P' || one.phase === 'S') && isInUse(one) && !one.isClockUntrusted,
      )
      .map(({ timeUs }) => timeUs);
    return timesUs.length > 0
      ? { timeUs: Math.min(...timesUs), spreadS: null, unclocked }
      : undefined;
  }
  const { timeUs, timeErrorS, quality } = origin;
  // A poor epicentre would send the picker to the wrong place on the stations that lack a pick.
  const predict = quality === 'D' ? null : predictor(campaign, eventId);
  const travelS = sensors.flatMap(({ station }) => {
    const dueUs = predict?.(station, 'P') ?? null;
    return dueUs === null ? [] : [[station, secondsBetween(timeUs, dueUs)] as const];
  });
  const spreadS = clamp(2 * (timeErrorS ?? 0), ...ORIGIN_SPREADS_S);
  return { timeUs, spreadS, travelS: Object.fromEntries(travelS), unclocked };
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
      const expected = expectedOf(campaign, eventId, sensors);
      const { picks: found, warnings } = await pool.run(
        recordTasks,
        'pickSensors',
        { requests, expected },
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
