import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { measureInputSchema } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import {
  openRecord,
  recordKeySchema,
  recordRows,
  rejectedRows,
} from '#campaign/event-records/results';
import { asOneStep, refreshInOrder } from '#campaign/result-kind';
import { attenuationCommands, attenuationResults } from './attenuation';
import { staleAttenuations } from './attenuation-inputs';
import { attenuations, eventSources, sourceResults, sourceSetup } from './collections';
import { reviewOf, sourceSettings, stationFits } from './fits';
import { bruneModelSchema } from './method/brune-fit';
import { eventSource } from './method/event-mean';
import { isLeftOut } from './method/exclusions';
import { sourceSettingsSchema } from './method/settings';
import { sourceSpan } from './method/spectra';
import {
  attenuationOf,
  reviewInForce,
  reviewSpectrum,
  sourceMeasurement,
  sourceStandings,
  sourceSummary,
  spectrumResults,
} from './results';

const nothing = z.object({});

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
      return { settings, rows, attenuations: laws };
    },
  }),

  'source.record': defineCommand({
    summary: 'Give the samples, responses and attenuation of one record, as Source takes them',
    input: recordKeySchema,
    async run(key, context) {
      const { campaign } = context;
      const settings = sourceSettings(campaign);
      const record = await openRecord(context, key, (arrivals) => sourceSpan(arrivals, settings));
      return {
        ...record,
        attenuation: attenuationOf(campaign, record.station),
        review: reviewInForce(campaign, key.eventId),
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
      return { eventId, settings: results.settings, fits: stationFits(campaign, results), mean };
    },
  }),

  'source.configure': defineCommand({
    summary: 'Replace the settings of source spectra',
    input: z.object({ settings: sourceSettingsSchema }),
    run: ({ settings }, { campaign }) =>
      campaign.change(actions.sourceSettings, (edit) =>
        edit.put(sourceSetup, { id: 'source', settings }),
      ),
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

  'source.summary': defineCommand({
    summary: 'List the moment, radius and stress drop of each measured event',
    input: nothing,
    run: (_, { campaign }) => sourceSummary(campaign),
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
