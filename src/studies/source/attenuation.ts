import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { actions } from '#campaign/event-records/messages';
import { refreshInOrder, type ResultKind } from '#campaign/result-kind';
import { attempt, InputError, problem, type Problem } from '#core/problem';
import { joinTexts, text, verbatim } from '#core/text';
import type { Campaign } from '#store/campaign';
import { bandMeans, frequencyLaw } from '#studies/coda/method/frequency-law';
import { codaAveraging, codaRecordResults, codaSettings } from '#studies/coda/results';
import {
  calibrationInputs,
  codaFitsAt,
  codaFitsStamp,
  currentPathsByStation,
  staleAttenuations,
} from './attenuation-inputs';
import { attenuations, type StationAttenuation } from './collections';
import { calibrateStation } from './method/calibration';
import { attenuationSchema } from './method/settings';

const NO_CODA = problem(
  'no-coda-law',
  'No station has a current coda Q in two bands for that window. Measure the codas in Coda Q first.',
  'Ninguna estación tiene una Q de coda vigente en dos bandas para esa ventana. Mida antes las codas en Q de coda.',
);
const LOST_CODA = problem(
  'no-coda-law',
  'Its codas no longer give a Q in two bands for that window. Take the Q from another window, or type one.',
  'Sus codas ya no dan una Q en dos bandas para esa ventana. Tome la Q de otra ventana, o escriba una.',
);
const NO_KNOWN = problem(
  'no-known-station',
  'Calibration needs fitted spectra, and a station whose Q is typed or taken from the coda. Give one its Q.',
  'La calibración necesita espectros ajustados y una estación con Q escrita o tomada de la coda. Dé su Q a una.',
);

/** Those from the coda first, as the others are calibrated against them. */
export const attenuationResults: ResultKind = {
  id: 'attenuations',
  title: text('Q(f) of stations', 'Q(f) de las estaciones'),
  staleIds: (campaign) => [...campaign.derived(staleAttenuations)],
  async refresh(context, ids) {
    const { campaign } = context;
    const ofOrigin = (origin: StationAttenuation['origin']): StationAttenuation[] =>
      campaign.all(attenuations).filter((one) => one.origin === origin && ids.includes(one.id));
    if (ofOrigin('coda').length > 0) await refreshInOrder(context, [codaRecordResults]);
    const fromCoda = ofOrigin('coda').map(({ id, windowS }) => ({
      id,
      law: codaLaw(campaign, id, windowS ?? Math.max(...codaSettings(campaign).windowsS)),
    }));
    putAll(
      campaign,
      fromCoda.flatMap(({ law }) => law ?? []),
    );
    const { found, failed } = calibrated(
      campaign,
      ofOrigin('calibrated').map(({ id }) => id),
    );
    putAll(campaign, found);
    return [...fromCoda.flatMap(({ id, law }) => (law ? [] : atStation(id, LOST_CODA))), ...failed];
  },
};

function atStation(id: string, cause: Problem): Problem {
  return { ...cause, text: joinTexts([verbatim(`${id}:`), cause.text]) };
}

export function codaLaw(
  campaign: Campaign,
  id: string,
  windowS: number,
  averaging = codaAveraging(campaign),
): StationAttenuation | null {
  const fits = codaFitsAt(campaign, id, windowS);
  const law = frequencyLaw(bandMeans(fits, averaging));
  if (!law || !attenuationSchema.safeParse(law).success) return null;
  return { id, ...law, origin: 'coda', windowS, inputs: codaFitsStamp(fits, averaging) };
}

function calibrated(
  campaign: Campaign,
  ids: Iterable<string>,
): { found: StationAttenuation[]; failed: Problem[] } {
  const [found, failed]: [StationAttenuation[], Problem[]] = [[], []];
  for (const id of ids) {
    const { spectra, known, vsKmS, inputs } = campaign.derived(calibrationInputs);
    const { value, problem: cause } = attempt(() => calibrateStation(id, spectra, known, vsKmS));
    if (cause) failed.push(atStation(id, cause));
    else found.push({ id, ...value, origin: 'calibrated', inputs });
  }
  return { found, failed };
}

function putAll(campaign: Campaign, found: readonly StationAttenuation[]): void {
  campaign.change(actions.attenuation, (edit) => {
    for (const each of found) edit.put(attenuations, each);
  });
}

export const attenuationCommands = {
  /** Null leaves the station's paths uncorrected, so that t* takes all their loss. */
  'source.setAttenuation': defineCommand({
    summary: "Set a station's Q(f), or with null leave its paths uncorrected",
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
    summary: "Take each station's Q(f) from its codas; a typed one is kept",
    input: z.object({ windowS: z.number().positive() }),
    run({ windowS }, { campaign }) {
      const laws = [...campaign.derived(currentPathsByStation).keys()].flatMap(
        (id) => codaLaw(campaign, id, windowS) ?? [],
      );
      if (laws.length === 0) throw new InputError(NO_CODA);
      const found = laws.filter(({ id }) => campaign.find(attenuations, id)?.origin !== 'typed');
      putAll(campaign, found);
      return { count: found.length };
    },
  }),

  /** Every station whose Q is neither typed nor from the coda, against those whose Q is. */
  'source.calibrate': defineCommand({
    summary: "Find the other stations' Q(f) against those whose Q is typed or from the coda",
    input: z.object({}),
    run(_, { campaign }) {
      const { known, spectra } = campaign.derived(calibrationInputs);
      if (known.size === 0 || spectra.length === 0) throw new InputError(NO_KNOWN);
      const unknown = new Set(spectra.map(({ station }) => station).filter((id) => !known.has(id)));
      const { found, failed } = calibrated(campaign, unknown);
      putAll(campaign, found);
      return { count: found.length, failed };
    },
  }),
};
