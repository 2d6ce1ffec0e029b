import { z } from 'zod';
import { thinned } from '#core/lists';
import { InputError } from '#core/problem';
import { Network } from '#core/station';
import { digest } from '#store/stamps';
import { preferredOrigins, stations } from '../collections';
import { defineCommand } from '../command';
import { correctedReadingsOf, everyPeriod, locatingReadings } from '../events';
import { keptEvents } from '../status';
import { problems as tableProblems } from '../tables/messages';
import { networkTasks } from '../task-areas';
import { stationPeriods } from './collections';
import { actions, problems } from './method/messages';
import { periodSchema } from './method/periods';
import { MOST_POINTS, overviewOf, surveyOf } from './overview';

export const networkCommands = {
  'network.stations': defineCommand({
    summary: "List how each station fits, with one's residuals, first motions and steps of clock",
    input: z.object({ code: z.string().nullable().default(null) }),
    run: async ({ code }, context) => overviewOf(context.campaign, await surveyOf(context), code),
  }),

  'network.periods': defineCommand({
    summary: 'List the periods in which stations are shifted, reversed or used for S−P only',
    input: z.object({}),
    run: (_, { campaign }) => everyPeriod(campaign),
  }),

  /** The picks stay as they were read. Results that the period changes become stale. */
  'network.putPeriod': defineCommand({
    summary: 'Add a period of a station, or with an id replace one',
    input: periodSchema.extend({ id: z.string().optional() }),
    run({ id: replaced, ...given }, { campaign }) {
      const { fromUs, toUs, shiftS, isReversed, isClockUntrusted } = given;
      const [listed] = new Network(campaign.all(stations)).epochs(given.station);
      if (!listed) throw new InputError(tableProblems.noSuchStation(given.station));
      if ((toUs ?? Infinity) <= (fromUs ?? -Infinity)) throw new InputError(problems.endsFirst);
      if (!shiftS && !isReversed && !isClockUntrusted) throw new InputError(problems.noEffect);
      const id = replaced
        ? campaign.get(stationPeriods, replaced).id
        : campaign.nextId(stationPeriods);
      const period = { ...given, station: listed.code, id };
      const others = everyPeriod(campaign).filter((one) => one.id !== id);
      if (others.some((one) => digest({ ...one, id }) === digest(period)))
        throw new InputError(problems.repeated(listed.code));
      campaign.change(actions.putPeriod(listed.code), (edit) => edit.put(stationPeriods, period));
      return { id };
    },
  }),

  'network.removePeriod': defineCommand({
    summary: 'Remove a period of a station',
    input: z.object({ id: z.string() }),
    run({ id }, { campaign }) {
      const { station } = campaign.get(stationPeriods, id);
      campaign.change(actions.removePeriod(station), (edit) => edit.remove(stationPeriods, id));
    },
  }),

  /** The fit takes every pair. Of very many, an even sample is given. */
  'network.wadati': defineCommand({
    summary: 'Fit one Wadati line to all events, and give Vp/Vs with its points',
    input: z.object({}),
    async run(_, { campaign, pool, signal }) {
      const events = keptEvents(campaign).map(({ id }) => ({
        id,
        readings: locatingReadings(correctedReadingsOf(campaign, id)),
      }));
      const found = await pool.run(networkTasks, 'jointWadati', events, { signal });
      if (!found) return null;
      return { ...found, count: found.points.length, points: thinned(found.points, MOST_POINTS) };
    },
  }),

  'network.travelTimes': defineCommand({
    summary: 'Give the observed travel times by distance, of the events within a range of depth',
    input: z.object({
      fromKm: z.number().nullable().default(null),
      toKm: z.number().nullable().default(null),
    }),
    async run({ fromKm, toKm }, context) {
      const { residuals } = await surveyOf(context);
      const depthsKm = new Map(
        context.campaign
          .all(preferredOrigins)
          .filter(
            ({ depthKm }) => depthKm >= (fromKm ?? -Infinity) && depthKm <= (toKm ?? Infinity),
          )
          .map(({ eventId, depthKm }) => [eventId, depthKm]),
      );
      const all = [...residuals.values()]
        .flat()
        .filter(({ eventId, phase, isUsed }) => isUsed && phase !== 'S-P' && depthsKm.has(eventId));
      const points = thinned(all, MOST_POINTS).map(
        ({ eventId, station, phase, distanceKm, travelTimeS, residualS }) => ({
          ...{ eventId, station, phase, distanceKm },
          ...{ depthKm: depthsKm.get(eventId)!, timeS: travelTimeS + residualS },
        }),
      );
      return { count: all.length, points };
    },
  }),
};
