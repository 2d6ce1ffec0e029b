import { z } from 'zod';
import { modulus, phaseRad } from '#core/complex';
import { RAD_PER_DEG } from '#core/geodesy';
import { attempt, InputError } from '#core/problem';
import { evaluateResponse, geophone, geophoneSchema, MOTIONS, responseAt } from '#core/response';
import { codesOf } from '#core/trace';
import type { Campaign, Edit } from '#store/campaign';
import { defineCommand } from '../command';
import { records, responses, type ResponseEpoch } from './collections';
import { actions, problems } from './messages';
import { spanOf } from './shelf';
import { putResponses } from './store';

const CURVE_POINTS = 240;
const LOWEST_HZ = 0.01;

/** A station's responses, and an epoch's place among them. */
const keySchema = z.object({ station: z.string(), index: z.number().int().min(0) });
type Key = z.infer<typeof keySchema>;

function epochAt(campaign: Campaign, { station, index }: Key): ResponseEpoch | undefined {
  return campaign.find(responses, station)?.epochs[index];
}

/** In its place, so that its key stays good. */
function replaceEpoch(edit: Edit, { station, index }: Key, epoch: ResponseEpoch): void {
  const { epochs } = edit.campaign.get(responses, station);
  edit.put(responses, {
    id: station,
    epochs: epochs.map((old, at) => (at === index ? epoch : old)),
  });
}

function removeEpoch(edit: Edit, { station, index }: Key): void {
  const epochs = edit.campaign.get(responses, station).epochs.filter((_, at) => at !== index);
  if (epochs.length > 0) edit.put(responses, { id: station, epochs });
  else edit.remove(responses, station);
}

export const responseCommands = {
  /** Every epoch, and the channels that have records outside all of them. */
  'responses.list': defineCommand({
    summary: 'List the epochs of instrument response, and the channels that lack one',
    input: z.object({}),
    run(_, { campaign }) {
      const stored = campaign.all(responses);
      const all = stored.flatMap(({ epochs }) => epochs);
      const missing = new Set<string>();
      for (const record of campaign.all(records)) {
        for (const { id } of record.channels.filter((one) => !missing.has(one.id)))
          if (attempt(() => responseAt(all, id, spanOf(record).fromUs)).problem) missing.add(id);
      }
      const epochs = stored.flatMap(({ id: station, epochs }) =>
        epochs.map(({ id, startUs, endUs, constants, sensor, motion, cassetteId }, index) => ({
          ...{ station, index, id, startUs, endUs },
          ...{ constants, sensor, motion, cassetteId },
        })),
      );
      return { epochs, missing: [...missing] };
    },
  }),

  /** Counts for one m, m/s or m/s², up to the channel's Nyquist frequency. */
  'responses.curve': defineCommand({
    summary: 'Give the amplitude and phase of one response, by frequency',
    input: keySchema.extend({ motion: z.enum(MOTIONS) }),
    run({ motion, ...key }, { campaign }) {
      const epoch = epochAt(campaign, key);
      if (!epoch) return [];
      const highestHz = 0.49 * (epoch.samplingRateHz ?? 100);
      const lowestHz = Math.min(LOWEST_HZ, highestHz / 1000);
      return Array.from({ length: CURVE_POINTS + 1 }, (_, at) => {
        const frequencyHz = lowestHz * (highestHz / lowestHz) ** (at / CURVE_POINTS);
        const value = evaluateResponse(epoch, frequencyHz, motion);
        return { frequencyHz, amplitude: modulus(value), phaseDeg: phaseRad(value) / RAD_PER_DEG };
      });
    },
  }),

  /** Adds an epoch for each channel, from typed constants or from the epoch that it replaces. */
  'responses.put': defineCommand({
    summary: "Add or replace the response of channels over an epoch, from a geophone's constants",
    input: z.object({
      channels: z.array(z.string().trim()).min(1),
      startUs: z.number().int().nullable(),
      endUs: z.number().int().nullable(),
      constants: geophoneSchema.optional(),
      replacing: keySchema.optional(),
    }),
    run({ channels, startUs, endUs, constants, replacing }, { campaign }) {
      const bad = channels.find((id) => id.split('.').length !== 4 || !codesOf(id).station);
      if (bad !== undefined) throw new InputError(problems.badChannel(bad));
      if ((endUs ?? Infinity) <= (startUs ?? -Infinity))
        throw new InputError(problems.epochReversed);
      const old = replacing && epochAt(campaign, replacing);
      const instrument = constants ? { ...old, ...geophone(constants), constants } : old;
      if (!instrument) throw new InputError(problems.noConstants);
      const added = channels.map((id) => ({ ...instrument, id, startUs, endUs }));
      campaign.change(actions.putResponse, (edit) => {
        if (old && added.length === 1 && old.id === added[0].id)
          return replaceEpoch(edit, replacing, added[0]);
        if (old) removeEpoch(edit, replacing);
        putResponses(edit, added);
      });
    },
  }),

  'responses.remove': defineCommand({
    summary: 'Remove one epoch of response',
    input: keySchema,
    run: (key, { campaign }) =>
      campaign.change(actions.removeResponse, (edit) => removeEpoch(edit, key)),
  }),
};
