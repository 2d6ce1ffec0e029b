import { z } from 'zod';
import type { Campaign } from '#campaign/campaign';
import { attenuations, type StationAttenuation } from '#campaign/source';
import { groupBy } from '#core/lists';
import { attempt, InputError, problem, type Problem } from '#core/problem';
import { joinTexts, verbatim } from '#core/text';
import { bandMeans, frequencyLaw } from '#methods/coda/frequency-law';
import { bandFits } from '#methods/coda/study';
import { calibrateStation } from '#methods/source/calibration';
import { attenuationSchema } from '#methods/source/settings';
import { studyPaths } from '../coda/study';
import { defineCommand } from '../command';
import { actions } from '../event-records/messages';
import { sourceSettings, sourceStandings, stationFits } from './results';

const NO_CODA = problem(
  'no-coda-law',
  'No station has a current coda Q in two bands for that window. Measure the codas in Coda Q first.',
  'Ninguna estación tiene una Q de coda vigente en dos bandas para esa ventana. Mida antes las codas en Q de coda.',
);
const NO_KNOWN = problem(
  'no-known-station',
  'Calibration needs fitted spectra, and a station whose Q is typed or taken from the coda. Give one its Q.',
  'La calibración necesita espectros ajustados y una estación con Q escrita o tomada de la coda. Dé su Q a una.',
);

function putAll(campaign: Campaign, found: readonly StationAttenuation[]): void {
  campaign.change(actions.attenuation, (edit) => {
    for (const each of found) edit.put(attenuations, each);
  });
}

export const attenuationCommands = {
  /** Null leaves the station's paths uncorrected, so that t* takes all their loss. */
  'source.setAttenuation': defineCommand({
    input: z.object({ station: z.string().min(1), attenuation: attenuationSchema.nullable() }),
    run: ({ station: id, attenuation }, { campaign }) =>
      campaign.change(actions.attenuation, (edit) => {
        if (!attenuation) edit.remove(attenuations, id);
        else
          edit.put(attenuations, {
            id,
            ...attenuation,
            origin: 'typed',
            q0Error: null,
            exponentError: null,
          });
      }),
  }),

  /** From each station's codas in one window. A typed Q is kept. */
  'source.attenuationFromCoda': defineCommand({
    input: z.object({ windowS: z.number().positive() }),
    run({ windowS }, { campaign }) {
      const current = studyPaths(campaign).filter(({ isStale }) => !isStale);
      const laws = [...groupBy(current, ({ station }) => station)].flatMap(([id, own]) => {
        const law = frequencyLaw(bandMeans(bandFits(own, windowS)));
        return law && attenuationSchema.safeParse(law).success
          ? [{ id, ...law, origin: 'coda' as const }]
          : [];
      });
      if (laws.length === 0) throw new InputError(NO_CODA);
      const found = laws.filter(({ id }) => campaign.find(attenuations, id)?.origin !== 'typed');
      putAll(campaign, found);
      return { count: found.length };
    },
  }),

  /** Every station whose Q is neither typed nor from the coda, against those whose Q is. */
  'source.calibrate': defineCommand({
    input: z.object({}),
    run(_, { campaign }) {
      const known = new Map(
        campaign
          .all(attenuations)
          .flatMap((each) => (each.origin === 'calibrated' ? [] : [[each.id, each] as const])),
      );
      const spectra = sourceStandings(campaign).flatMap(({ id: event, results }) =>
        (results ? stationFits(campaign, results) : [])
          .filter(({ isExcluded }) => !isExcluded)
          .map(({ station, spectrum, correction }) => ({
            event,
            station,
            spectrum,
            distanceKm: correction.distanceKm,
          })),
      );
      if (known.size === 0 || spectra.length === 0) throw new InputError(NO_KNOWN);
      const [found, failed]: [StationAttenuation[], Problem[]] = [[], []];
      const { vsKmS } = sourceSettings(campaign);
      for (const id of new Set(spectra.map(({ station }) => station))) {
        if (known.has(id)) continue;
        const { value, problem: cause } = attempt(() =>
          calibrateStation(id, spectra, known, vsKmS),
        );
        if (cause) failed.push({ ...cause, text: joinTexts([verbatim(`${id}:`), cause.text]) });
        else found.push({ id, ...value, origin: 'calibrated' });
      }
      putAll(campaign, found);
      return { count: found.length, failed };
    },
  }),
};
