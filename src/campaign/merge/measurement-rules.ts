import { text, type Text } from '#core/text';
import {
  sensorTurns,
  splitResults,
  splitReviews,
  splitSetup,
  type SplitResults,
} from '../anisotropy';
import { codaResults, codaSetup } from '../coda';
import { events, models } from '../collections';
import { attenuations, eventSources, sourceResults, sourceReviews, sourceSetup } from '../source';
import { rule, withIdOf, type Rule, type Subject } from './rule';

const SETTINGS = text('Settings', 'Ajustes');
const SPECTRA = text('Spectra of event', 'Espectros del evento');
const SPLITTING = text('Splitting of event', 'Birrefringencia del evento');

const about =
  (kind: Text) =>
  ({ id }: { id: string }): Subject => ({ kind, name: id });
const rename = withIdOf(events);

/** An event's results, means and review share a subject, so that one side's are taken whole. */
export const MEASUREMENT_RULES: readonly Rule<unknown>[] = [
  rule({ collection: codaSetup, subject: () => ({ kind: SETTINGS, name: 'Coda Q' }) }),
  rule({
    collection: codaResults,
    title: text('Events with coda Q', 'Eventos con Q de coda'),
    rename,
  }),
  rule({ collection: sourceSetup, subject: () => ({ kind: SETTINGS, name: 'Source' }) }),
  rule({
    collection: attenuations,
    subject: about(text('Q(f) of station', 'Q(f) de la estación')),
  }),
  rule({
    collection: sourceResults,
    title: text('Events with spectra', 'Eventos con espectros'),
    rename,
    subject: about(SPECTRA),
  }),
  rule({ collection: eventSources, rename, subject: about(SPECTRA) }),
  rule({ collection: sourceReviews, rename, subject: about(SPECTRA) }),
  rule({ collection: splitSetup, subject: () => ({ kind: SETTINGS, name: 'Anisotropy' }) }),
  rule({
    collection: sensorTurns,
    subject: about(text('Orientation of sensor', 'Orientación del sensor')),
  }),
  rule<SplitResults>({
    collection: splitResults,
    title: text('Events with splitting', 'Eventos con birrefringencia'),
    rename: (results, renamed) => ({
      ...rename(results, renamed),
      modelId: renamed(models, results.modelId),
    }),
    subject: about(SPLITTING),
  }),
  rule({ collection: splitReviews, rename, subject: about(SPLITTING) }),
];
