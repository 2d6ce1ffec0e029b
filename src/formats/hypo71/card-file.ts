import { InputError, type Problem } from '#core/problem';
import type { CatalogueFile } from '../catalogue';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import { readDeck } from './deck';
import { formatNames, problems } from './messages';
import { readPhaseCards, type CardEvents } from './phase-cards';
import type { CardFile } from './recognise';
import { readSummaryCards } from './summary-cards';

export function readCardFile(source: Source, kind: CardFile, choices: ReadChoices): CatalogueFile {
  const format = formatNames[kind];
  if (kind === 'deck') {
    const deck = readDeck(source, choices);
    const { stations, layers, settings, events, title } = deck;
    const models = [{ layers, name: title || undefined }];
    return { format, stations, models, settings, events, warnings: allWarnings(deck) };
  }
  const found = (kind === 'phase-cards' ? readPhaseCards : readSummaryCards)(source, choices);
  const warnings = allWarnings(found);
  if (found.events.length === 0) {
    throw new InputError(
      warnings.find(({ code }) => code.endsWith('-skipped')) ??
        warnings[0] ?? { ...problems.noReadings, place: { file: source.name } },
    );
  }
  return { format, events: found.events, warnings };
}

function allWarnings({ warnings, failed }: CardEvents): Problem[] {
  return [
    ...warnings,
    ...failed.map(({ event, problem }) => problems.eventSkipped(event, problem)),
  ];
}
