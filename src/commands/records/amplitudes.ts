import { z } from 'zod';
import { readingsOf } from '#campaign/catalogue';
import { InputError, valueOrThrow } from '#core/problem';
import { addSeconds, secondsBetween } from '#core/time';
import type { AmplitudeRequest } from '#jobs/measure-amplitude';
import { defineCommand } from '../command';
import { actions, problems } from './messages';
import { predictor } from './overview';
import { putPicks } from './picks';
import { RecordShelf } from './shelf';
import { requestOf, stretchSchema } from './viewing';

/** The largest swing is sought until this long after S, or as long again as S−P if that is more. */
const AFTER_S_S = 10;
const BEFORE_P_S = 0.2;

export const amplitudeCommands = {
  /** The largest swing of one channel between two times, as a reading. Stores nothing. */
  'picks.measure': defineCommand({
    input: z.object({
      stretch: stretchSchema,
      channel: z.string(),
      fromUs: z.number().int(),
      toUs: z.number().int(),
      unit: z.enum(['nm', 'counts']),
    }),
    async run({ stretch, ...rest }, { campaign, pool, signal }) {
      const asked = { request: requestOf(campaign, stretch), ...rest };
      const [outcome] = await pool.run('records', 'measureAmplitudes', asked, { signal });
      return valueOrThrow(outcome);
    },
  }),

  /** Wood-Anderson amplitudes at every station, for ML. Those that a person read are kept. */
  'picks.measureAll': defineCommand({
    input: z.object({ eventId: z.string() }),
    async run({ eventId }, { campaign, pool, signal }) {
      const predict = predictor(campaign, eventId);
      if (!predict) throw new InputError(problems.notLocated);
      const readings = readingsOf(campaign, eventId);
      const inputs = new RecordShelf(campaign)
        .sensorsOf(eventId)
        .flatMap((sensor): AmplitudeRequest[] => {
          const { station, request } = sensor;
          const [pUs, sUs] = (['P', 'S'] as const).map((wave) => predict(station, wave));
          if (pUs === null || sUs === null) return [];
          const picked = readings.find((one) => one.station === station && one.phase === 'P');
          const fromUs = addSeconds(picked?.timeUs ?? pUs, -BEFORE_P_S);
          const lagS = secondsBetween(pUs, sUs);
          const toUs = addSeconds(fromUs, lagS + Math.max(AFTER_S_S, lagS));
          return [{ request, fromUs, toUs, sUs, unit: 'nm', noiseToUs: addSeconds(fromUs, -1) }];
        });
      const outcomes = (await pool.map('records', 'measureAmplitudes', inputs, { signal })).flat();
      const picks = outcomes.flatMap(({ value }) =>
        value
          ? [
              {
                ...value,
                source: 'automatic' as const,
                ...(value.source === 'paper' && { isPaper: true }),
              },
            ]
          : [],
      );
      if (picks.length > 0)
        campaign.change(actions.measure, (edit) => putPicks(edit, eventId, picks));
      return {
        stationCount: new Set(picks.map(({ station }) => station)).size,
        refusals: outcomes.flatMap(({ problem }) => problem ?? []),
      };
    },
  }),
};
