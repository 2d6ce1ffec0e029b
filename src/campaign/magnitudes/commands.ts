import { z } from 'zod';
import { locationSettingsSchema } from '#core/location-settings';
import { InputError } from '#core/problem';
import { Network } from '#core/station';
import { locationSetup, preferredOrigins, stations } from '../collections';
import { defineCommand } from '../command';
import { currentSetup, readingsOf } from '../events';
import { stationDurations } from '../location/method/duration-magnitude';
import { eventStandings } from '../standings';
import { keptEvents } from '../status';
import { problems as tableProblems } from '../tables/messages';
import { actions } from './method/messages';
import { fitDurationScale } from './method/duration-fit';

export const magnitudeCommands = {
  /** It stores nothing. A reference that is stale is left out. */
  'magnitudes.fitDuration': defineCommand({
    summary: "Fit the formula of Mc, with a term for each station, to the events' ML or Mw",
    input: z.object({
      to: z.enum(['ML', 'Mw']),
      /** Keeps c as it is, for events whose distances differ too little to give it. */
      holdsDistanceTerm: z.boolean().default(false),
    }),
    run({ to, holdsDistanceTerm }, { campaign }) {
      const network = new Network(campaign.all(stations));
      const scale = currentSetup(campaign).settings.durationScale;
      const standings = eventStandings(campaign);
      const given = keptEvents(campaign).flatMap(({ id: eventId, magnitudes }) => {
        const reference = magnitudes?.[to];
        const isStale = standings.get(eventId)?.stale.includes(to.toLowerCase());
        const origin = reference !== undefined && campaign.find(preferredOrigins, eventId);
        if (!origin || isStale) return [];
        const durations = stationDurations(readingsOf(campaign, eventId), network, scale, origin);
        const listed = durations.filter(({ station }) => network.epochs(station).length > 0);
        return { eventId, reference, durations: listed };
      });
      return fitDurationScale(given, to, holdsDistanceTerm ? scale.c : null);
    },
  }),

  /** A station that is not named loses its term. Mc is part of an origin, so origins become stale. */
  'magnitudes.setDurationScale': defineCommand({
    summary: "Replace the formula of Mc and all the stations' terms",
    input: z.object({
      scale: locationSettingsSchema.shape.durationScale.unwrap(),
      terms: z.array(z.object({ station: z.string(), term: z.number() })).default([]),
    }),
    run({ scale, terms }, { campaign }) {
      const network = new Network(campaign.all(stations));
      const byCode = new Map(
        terms.map(({ station, term }) => {
          const [listed] = network.epochs(station);
          if (!listed) throw new InputError(tableProblems.noSuchStation(station));
          return [listed.code, term];
        }),
      );
      campaign.change(actions.durationScale, (edit) => {
        const setup = currentSetup(campaign);
        edit.put(locationSetup, {
          ...setup,
          settings: { ...setup.settings, durationScale: scale },
        });
        for (const station of network.stations)
          edit.put(stations, {
            ...station,
            magnitudeCorrection: byCode.get(station.code) || undefined,
          });
      });
    },
  }),
};
