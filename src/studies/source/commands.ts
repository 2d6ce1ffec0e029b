import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { measureInputSchema } from '#campaign/event-records/measurement';
import { actions, problems as recordProblems } from '#campaign/event-records/messages';
import {
  openRecord,
  recordKeySchema,
  recordRows,
  rejectedRows,
} from '#campaign/event-records/results';
import { asOneStep, refreshInOrder } from '#campaign/result-kind';
import { InputError } from '#core/problem';
import { text } from '#core/text';
import { sensorId } from '#core/trace';
import { eventsByZone } from '#studies/catalogue/collections';
import { attenuationCommands, attenuationResults } from './attenuation';
import { staleAttenuations } from './attenuation-inputs';
import {
  attenuations,
  eventSources,
  jointFits,
  listedSpectra,
  sourceResults,
  sourceSetup,
} from './collections';
import { scalingPoints } from './figures/points';
import { reviewOf, sourceSettings, stationFits } from './fits';
import { bruneModelSchema } from './method/brune-fit';
import { eventSource } from './method/event-mean';
import { isLeftOut } from './method/exclusions';
import { problems } from './method/messages';
import { ownWindowSchema, sourceSettingsSchema } from './method/settings';
import { USUAL_LIMIT_MPA, zoneGroups } from './method/size-groups';
import { sourceSpan } from './method/spectra';
import {
  attenuationOf,
  onStaleSites,
  reviewInForce,
  reviewSpectrum,
  sourceMeasurement,
  sourceStandings,
  spectrumResults,
} from './results';
import { heldBackIds, sourceSummary } from './summary';

const nothing = z.object({});
const REMOVE_LISTED = text('Remove the imported spectra', 'Quitar los espectros importados');

export const sourceCommands = {
  ...attenuationCommands,

  /** The settings, Q(f) by station, and each record with its Mw. */
  'source.records': defineCommand({
    summary: 'List the records for source spectra, each with its Mw, and give the settings',
    input: nothing,
    run(_, { campaign }) {
      const settings = sourceSettings(campaign);
      const rows = recordRows(
        sourceStandings(campaign),
        ({ station, sensor, fits }, { id, results }) => {
          const { spectra } = reviewOf(campaign, id);
          const used = fits.filter(({ spectrum }) => !isLeftOut(spectra, spectrum.id, sensor));
          const shown = used.length > 0 ? used : fits;
          const estimates = shown.map(({ estimate }) => ({ station, ...estimate }));
          const mean = eventSource(estimates, results?.settings ?? settings);
          return mean && { mw: mean.mw, isExcluded: used.length === 0 };
        },
      );
      const stale = campaign.derived(staleAttenuations);
      const laws = campaign
        .all(attenuations)
        .map((one) => ({ ...one, isStale: stale.has(one.id) }));
      return {
        settings,
        rows,
        attenuations: laws,
        heldBackIds: heldBackIds(campaign),
        hasListed: campaign.count(listedSpectra) > 0,
      };
    },
  }),

  'source.record': defineCommand({
    summary: 'Give the samples, responses and attenuation of one record, as Source takes them',
    input: recordKeySchema,
    async run(key, context) {
      const { campaign } = context;
      const settings = sourceSettings(campaign);
      const window = reviewOf(campaign, key.eventId).spectra[key.sensor]?.window;
      const record = await openRecord(context, key, (arrivals) =>
        sourceSpan(arrivals, settings, window),
      );
      const standing = sourceStandings(campaign).find(({ id }) => id === key.eventId);
      const isCurrent = !!standing?.results && !standing.isStale;
      return {
        ...record,
        attenuation: attenuationOf(campaign, record.station),
        review: reviewInForce(campaign, key.eventId),
        joint: (isCurrent && campaign.find(jointFits, key.eventId)) || null,
      };
    },
  }),

  /** An event's stored spectra and means. */
  'source.event': defineCommand({
    summary: "Give an event's stored spectra, fits and means",
    input: z.object({ eventId: z.string() }),
    run({ eventId }, { campaign }) {
      const results = campaign.find(sourceResults, eventId);
      if (!results) return null;
      const mean = campaign.find(eventSources, eventId) ?? null;
      const fits = stationFits(campaign, results);
      const isOnStaleSites = campaign.derived(onStaleSites).has(eventId);
      return { eventId, settings: results.settings, fits, mean, isOnStaleSites };
    },
  }),

  'source.configure': defineCommand({
    summary: 'Replace the settings of source spectra',
    input: z.object({ settings: sourceSettingsSchema }),
    run({ settings }, { campaign }) {
      if ((settings.minTStarS ?? 0) > (settings.maxTStarS ?? Infinity))
        throw new InputError(problems.limitsCrossed);
      campaign.change(actions.sourceSettings, (edit) =>
        edit.put(sourceSetup, { id: 'source', settings }),
      );
    },
  }),

  'source.measure': defineCommand({
    summary: 'Fit Brune spectra for the events listed, or for all that are due',
    input: measureInputSchema,
    async run({ eventIds }, given) {
      const context = asOneStep(given, actions.fitSpectra);
      // Spectra that are corrected with a stale Q would be stale at once.
      if (!eventIds) await refreshInOrder(context, [attenuationResults]);
      const eventCount = await sourceMeasurement.store(context, eventIds);
      if (!eventIds) await refreshInOrder(context, [attenuationResults, spectrumResults]);
      return { eventCount };
    },
  }),

  /** Sets a spectrum's model by hand (null returns to the fit) or leaves it out, and updates its event. */
  'source.review': defineCommand({
    summary: "Set a spectrum's model by hand or leave it out, and update its event",
    input: z.object({
      eventId: z.string(),
      spectrumId: z.string().includes('.'),
      model: bruneModelSchema.nullable(),
      isExcluded: z.boolean(),
    }),
    run: ({ eventId, spectrumId, ...change }, context) =>
      reviewSpectrum(context, eventId, spectrumId, change),
  }),

  'source.setWindow': defineCommand({
    summary: 'Give one record an S window of its own, or with null that of the settings',
    input: recordKeySchema.extend({ window: ownWindowSchema.nullable() }),
    async run({ eventId, sensor, window }, context) {
      if (window && window.beforeS >= window.windowS) throw new InputError(problems.windowBeforeS);
      const event = sourceStandings(context.campaign).find(({ id }) => id === eventId);
      if (!event?.records.some(({ channels }) => sensorId(channels[0].id) === sensor))
        throw new InputError(recordProblems.recordGone);
      await reviewSpectrum(context, eventId, sensor, { window: window ?? undefined });
    },
  }),

  'source.summary': defineCommand({
    summary: 'List the moment, radius and stress drop of each measured event',
    input: nothing,
    run: (_, { campaign }) => sourceSummary(campaign),
  }),

  'source.zones': defineCommand({
    summary: 'Give the mean radius and the share of low stress drops of each zone, and of all',
    input: z.object({
      points: z.enum(['events', 'spectra', 'listed']).default('events'),
      limitMpa: z.number().positive().default(USUAL_LIMIT_MPA),
    }),
    run: ({ points, limitMpa }, { campaign }) =>
      zoneGroups(scalingPoints(sourceSummary(campaign))[points], eventsByZone(campaign), limitMpa),
  }),

  'source.removeListed': defineCommand({
    summary: 'Remove the spectra that were imported from tables',
    input: nothing,
    run: (_, { campaign }) =>
      campaign.change(REMOVE_LISTED, (edit) => {
        for (const id of campaign.ids(listedSpectra)) edit.remove(listedSpectra, id);
      }),
  }),

  'source.leftOut': defineCommand({
    summary: 'List what was left out of the source spectra, with the reasons',
    input: nothing,
    run: (_, { campaign }) =>
      sourceStandings(campaign).flatMap((event) => [
        ...rejectedRows(event),
        ...(event.results?.records ?? []).flatMap(({ refusals }) =>
          refusals.map((refusal) => ({ eventId: event.id, part: '', ...refusal })),
        ),
      ]),
  }),
};
