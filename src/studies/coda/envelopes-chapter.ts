import { common, facts, figures, staleWarning, table, words } from '#campaign/report/blocks';
import { isStale } from '#campaign/result-kind';
import { joinTexts, text, type Text } from '#core/text';
import type { Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { envelopes, sheets, type Envelope } from '#studies/paper/collections';
import { stampedEnvelopes } from '#studies/paper/envelopes/envelope-store';
import { displacedEnvelopes } from '#studies/paper/envelopes/twins';
import { methodNote } from './figures/notes';
import { codaSettings } from './results';

const METHOD = text(
  'Least-squares lines through the peak-to-peak envelope, corrected for the stylus’s arc: Sato’s (1977) single isotropic scattering, and Aki and Chouet’s (1975) backscattering. Paper cannot be filtered, so the result is Q/f.',
  'Rectas de mínimos cuadrados sobre la envolvente pico a pico, corregida por el arco del estilete: dispersión isótropa simple de Sato (1977) y retrodispersión de Aki y Chouet (1975). El papel no se puede filtrar, así que el resultado es Q/f.',
);

const DISPLACED = text(
  'Not in the means: a newer envelope has this coda',
  'Fuera de las medias: hay una envolvente más reciente de esta coda',
);

export function envelopesChapter(campaign: Campaign): Chapter {
  const title = text('Coda envelopes on paper', 'Envolventes de coda en papel');
  const fitted = campaign.all(envelopes).filter(({ estimates }) => estimates.length > 0);
  if (fitted.length === 0) return { title, blocks: [] };

  const rows = fitted.flatMap((envelope) => {
    const sheet = campaign.get(sheets, envelope.sheetId);
    return envelope.estimates.map((estimate) => ({ envelope, sheet, ...estimate }));
  });
  const stale = new Set(fitted.filter((one) => isStale(campaign, stampedEnvelopes, one)));
  const displaced = campaign.derived(displacedEnvelopes);
  const stateOf = (envelope: Envelope): Text =>
    joinTexts(
      [
        ...(stale.has(envelope) ? [common.stale] : []),
        ...(displaced.has(envelope.id) ? [DISPLACED] : []),
      ],
      '. ',
    );
  const settings = codaSettings(campaign);
  const versions = [...new Set(fitted.map(({ programVersion }) => programVersion))];
  return {
    title,
    blocks: [
      ...staleWarning(stale.size, fitted.length),
      facts([common.method, METHOD], [common.program, `Sootline ${versions.join(', ')}`]),
      ...table(text('Q/f of each envelope.', 'Q/f de cada envolvente.'), rows, [
        words(common.event, ({ envelope }) => envelope.eventId),
        words(common.station, ({ sheet }) => sheet.station),
        words(text('Sheet', 'Hoja'), ({ sheet }) => sheet.name),
        words(common.method, ({ method }) => methodNote({ ...settings, method })),
        figures(text('Step', 'Paso'), 's', 2, ({ envelope }) => envelope.stepS),
        figures(text('Window', 'Ventana'), 's', null, (one) => one.windowS),
        figures(text('From', 'Desde'), 's', 1, (one) => one.fromS),
        figures('Q/f', 's', 1, (one) => one.qOverF),
        figures(common.error, 's', 1, (one) => one.qOverFError),
        figures('r', '', 2, (one) => one.correlation),
        words(common.quality, (one) => one.quality),
        words(common.state, ({ envelope }) => stateOf(envelope)),
      ]),
    ],
  };
}
