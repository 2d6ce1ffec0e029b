import { z } from 'zod';
import { InputError } from '#core/problem';
import { originals } from '#store/originals';
import { events } from '../collections';
import { defineCommand } from '../command';
import { recordTasks } from '../task-areas';
import { records } from './collections';
import { actions, problems } from './messages';
import { DEFAULT_SPIKE_FACTOR } from './method/spikes';
import { atStation } from './pick-clocks';
import { sensorOf, sourceOf } from './shelf';
import { MOST_SAMPLES, sampleCountOf } from './viewing';

const id = z.string();
const ids = z.array(id).min(1);
/** More than this in one record is its signal, not its faults. */
const MOST_MENDS = 20_000;

export const editingCommands = {
  /** Changes the given fields. Null takes a tie or a correction away. */
  'records.edit': defineCommand({
    summary: 'Change the station, event, clock correction or flags of records',
    input: z.object({
      ids,
      station: z.string().trim().min(1).optional(),
      eventId: id.nullish(),
      isNoise: z.boolean().optional(),
      isClockUntrusted: z.boolean().optional(),
      clockCorrectionS: z.number().min(-1e9).max(1e9).nullish(),
    }),
    run({ ids, station, ...fields }, { campaign }) {
      if (fields.eventId) campaign.get(events, fields.eventId);
      const given = Object.entries(fields).filter(([, value]) => value !== undefined);
      const patch = Object.fromEntries(given.map(([key, value]) => [key, value ?? undefined]));
      const revised = ids.map((one) => {
        const record = { ...campaign.get(records, one), ...patch };
        return station === undefined ? record : atStation(record, station);
      });
      campaign.change(actions.editRecords, (edit) => {
        for (const record of revised) edit.put(records, record);
      });
    },
  }),

  /** Null leaves the verdict to the samples again. */
  'records.flagClipping': defineCommand({
    summary: 'Say whether a channel is clipped; null leaves it to the samples',
    input: z.object({ id, channel: z.string(), isClipped: z.boolean().nullable() }),
    run({ id, channel, isClipped }, { campaign }) {
      const record = campaign.get(records, id);
      const channels = record.channels.map((one) =>
        one.id === channel ? { ...one, isClipped: isClipped ?? undefined } : one,
      );
      campaign.change(actions.flagClipping, (edit) => edit.put(records, { ...record, channels }));
    },
  }),

  /** Finds and mends spikes and dropouts. A mend that was turned down stays so. Gives the count. */
  'records.despike': defineCommand({
    summary: 'Find and mend spikes and dropouts in records, and give their count',
    input: z.object({ ids, factor: z.number().min(3).max(1000).default(DEFAULT_SPIKE_FACTOR) }),
    async run({ ids, factor }, { campaign, pool, signal, report }) {
      const inputs = ids.map((one) => {
        const record = campaign.get(records, one);
        if (sampleCountOf(sensorOf(campaign, [record]).request) > MOST_SAMPLES)
          throw new InputError(problems.tooLongToDespike(MOST_SAMPLES));
        return { source: sourceOf(campaign, record), factor };
      });
      const onProgress = (fraction: number): void => report({ fraction, label: actions.despike });
      const found = await pool.map(recordTasks, 'despike', inputs, { signal, onProgress });
      if (found.some(({ length }) => length > MOST_MENDS))
        throw new InputError(problems.tooManyMends(MOST_MENDS));
      campaign.change(actions.despike, (edit) =>
        ids.forEach((one, at) => {
          const record = campaign.get(records, one);
          const rejected = record.mends?.filter(({ isRejected }) => isRejected) ?? [];
          const mends = found[at].map(
            (mend) =>
              rejected.find((old) => old.channel === mend.channel && old.timeUs === mend.timeUs) ??
              mend,
          );
          edit.put(records, { ...record, mends });
        }),
      );
      return found.flat().length;
    },
  }),

  /** Removes every record of that record's file, which can then be imported again. Picks stay. */
  'records.removeFile': defineCommand({
    summary: 'Remove every record that came in the same file as this one; picks stay',
    input: z.object({ id, withIds: z.array(id).default([]) }),
    run: ({ id, withIds }, { campaign }) =>
      campaign.change(actions.removeFile, (edit) => {
        for (const { originalId } of [id, ...withIds].map((one) => campaign.get(records, one)))
          edit.remove(originals, originalId);
      }),
  }),

  'records.reviewMend': defineCommand({
    summary: 'Turn down one mend of a record, or take it back',
    input: z.object({ id, index: z.number().int().min(0), isRejected: z.boolean() }),
    run({ id, index, isRejected }, { campaign }) {
      const record = campaign.get(records, id);
      const mends = record.mends?.map((mend, at) =>
        at === index ? { ...mend, isRejected } : mend,
      );
      campaign.change(actions.reviewMend, (edit) => edit.put(records, { ...record, mends }));
    },
  }),

  'records.dropMends': defineCommand({
    summary: 'Remove all the mends of records',
    input: z.object({ ids }),
    run: ({ ids }, { campaign }) =>
      campaign.change(actions.dropMends, (edit) => {
        for (const one of ids)
          edit.put(records, { ...campaign.get(records, one), mends: undefined });
      }),
  }),
};
