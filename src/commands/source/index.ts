import { z } from 'zod';
import {
  attenuations,
  eventSources,
  sourceResults,
  sourceReviews,
  sourceSetup,
} from '#campaign/source';
import { bruneModelSchema } from '#methods/source/brune-fit';
import { eventSource } from '#methods/source/event-mean';
import { sourceSettingsSchema } from '#methods/source/settings';
import { sourceSpan } from '#methods/source/spectra';
import { defineCommand } from '../command';
import { actions } from '../event-records/messages';
import {
  measureInputSchema,
  openRecord,
  recordKeySchema,
  recordRows,
  rejectedRows,
} from '../event-records/results';
import { attenuationCommands } from './attenuation';
import {
  attenuationOf,
  measureSources,
  putSourceResults,
  reviewOf,
  sourceSettings,
  sourceStandings,
  sourceSummary,
  stationFits,
} from './results';

const nothing = z.object({});

export const sourceCommands = {
  ...attenuationCommands,

  /** The settings, Q(f) by station, and each record with its Mw. */
  'source.records': defineCommand({
    input: nothing,
    run(_, { campaign }) {
      const settings = sourceSettings(campaign);
      const rows = recordRows(sourceStandings(campaign), ({ station, fits }, { id, results }) => {
        const estimates = fits.map(({ estimate }) => ({ station, ...estimate }));
        const mean = eventSource(estimates, results?.settings ?? settings);
        const { spectra } = reviewOf(campaign, id);
        return (
          mean && {
            mw: mean.mw,
            isExcluded: fits.every(({ spectrum }) => spectra[spectrum.id]?.isExcluded),
          }
        );
      });
      return { settings, rows, attenuations: campaign.all(attenuations) };
    },
  }),

  'source.record': defineCommand({
    input: recordKeySchema,
    async run(key, context) {
      const { campaign } = context;
      const settings = sourceSettings(campaign);
      const record = await openRecord(context, key, (arrivals) => sourceSpan(arrivals, settings));
      return {
        ...record,
        attenuation: attenuationOf(campaign, record.station),
        review: reviewOf(campaign, key.eventId).spectra,
      };
    },
  }),

  /** An event's stored spectra and means. */
  'source.event': defineCommand({
    input: z.object({ eventId: z.string() }),
    run({ eventId }, { campaign }) {
      const results = campaign.find(sourceResults, eventId);
      if (!results) return null;
      const mean = campaign.find(eventSources, eventId) ?? null;
      return { eventId, settings: results.settings, fits: stationFits(campaign, results), mean };
    },
  }),

  'source.configure': defineCommand({
    input: z.object({ settings: sourceSettingsSchema }),
    run: ({ settings }, { campaign }) =>
      campaign.change(actions.sourceSettings, (edit) =>
        edit.put(sourceSetup, { id: 'source', settings }),
      ),
  }),

  'source.measure': defineCommand({
    input: measureInputSchema,
    async run({ eventIds }, context) {
      const found = await measureSources(context, eventIds);
      context.campaign.change(actions.fitSpectra, (edit) => {
        for (const results of found) putSourceResults(edit, results);
      });
      return { eventCount: found.length };
    },
  }),

  /** Sets a spectrum's model by hand (null returns to the fit) or leaves it out, and updates its event. */
  'source.review': defineCommand({
    input: z.object({
      eventId: z.string(),
      spectrumId: z.string().includes('.'),
      model: bruneModelSchema.nullable(),
      isExcluded: z.boolean(),
    }),
    async run({ eventId, spectrumId, ...change }, context) {
      const revised = () => {
        const { spectra } = reviewOf(context.campaign, eventId);
        return { id: eventId, spectra: { ...spectra, [spectrumId]: change } };
      };
      const found = await measureSources(context, [eventId], revised());
      context.campaign.change(actions.reviewSpectrum, (edit) => {
        edit.put(sourceReviews, revised());
        for (const results of found) putSourceResults(edit, results);
      });
    },
  }),

  'source.summary': defineCommand({
    input: nothing,
    run: (_, { campaign }) => sourceSummary(campaign),
  }),

  'source.leftOut': defineCommand({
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
