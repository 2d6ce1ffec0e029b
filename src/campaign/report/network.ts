import { terms } from '#core/terms';
import { text } from '#core/text';
import { formatTime } from '#figures/figures';
import type { Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { originals } from '#store/originals';
import { stations } from '../collections';
import { common, figure, figures, table, words } from './blocks';

const dayOf = (timeUs?: number): string =>
  timeUs === undefined ? '' : formatTime(timeUs, 0).slice(0, 10);

export function networkChapter(campaign: Campaign): Chapter {
  const all = campaign.all(stations);
  const title = terms.stations;
  if (all.length === 0) return { title, blocks: [] };
  return {
    title,
    blocks: [
      ...figure(text('The network.', 'La red.'), 380, { kind: 'map', events: [], stations: all }),
      ...table(text('Stations and their delays.', 'Estaciones y sus retardos.'), all, [
        words(common.station, (one) => one.code),
        figures(terms.latitude, '°', 5, (one) => one.latitude),
        figures(terms.longitude, '°', 5, (one) => one.longitude),
        figures(text('Elevation', 'Elevación'), 'm', 0, (one) => one.elevationM),
        figures(text('P delay', 'Retardo P'), 's', 2, (one) => one.pDelayS),
        figures(text('S delay', 'Retardo S'), 's', 2, (one) => one.sDelayS),
        words(text('From', 'Desde'), (one) => dayOf(one.fromUs)),
        words(text('To', 'Hasta'), (one) => dayOf(one.toUs)),
      ]),
    ],
  };
}

export function filesChapter(campaign: Campaign): Chapter {
  const caption = text(
    'Files that the campaign holds unchanged, with the start of their SHA-256.',
    'Archivos que la campaña conserva sin cambios, con el inicio de su SHA-256.',
  );
  return {
    title: text('Input files', 'Archivos de entrada'),
    blocks: table(caption, campaign.all(originals), [
      words(text('File', 'Archivo'), (one) => one.name),
      figures(text('Size', 'Tamaño'), 'kB', 1, (one) => one.sizeBytes / 1000),
      words(text('Imported', 'Importado'), (one) => dayOf(one.importedUs)),
      words('SHA-256', (one) => one.id.slice(0, 16)),
    ]),
  };
}
