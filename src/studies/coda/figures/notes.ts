import { SPREADING } from '#campaign/coda-decay/method/models';
import { startFactorOf } from '#campaign/coda-decay/method/window';
import { problem, type Problem } from '#core/problem';
import { joinTexts, text, verbatim, type Text } from '#core/text';
import { formatNumber, formatSignificant } from '#figures/figures';
import type { FrequencyLaw } from '../method/frequency-law';
import type { Averaging, CodaSettings } from '../method/settings';
import type { StudyPath } from '../method/study';
import { methodNames } from './words';

const MEANS: Record<Averaging, Text> = {
  all: text('mean 1/Q of all sound fits', 'media de 1/Q de todos los ajustes válidos'),
  ab: text('qualities A and B', 'calidades A y B'),
};

export function bandLabel(frequencyHz: number): string {
  return `${formatSignificant(frequencyHz, 3)} Hz`;
}

export function methodNote({ method, spreading = SPREADING.body }: CodaSettings): Text {
  if (method === 'sato' || spreading === SPREADING.body) return methodNames[method];
  const waves =
    spreading === SPREADING.surface
      ? text('surface waves', 'ondas superficiales')
      : verbatim(`a = ${spreading}`);
  return joinTexts([methodNames[method], waves], ', ');
}

/** Such as "S", or "2 tS + 5 s". */
export function startLabel(settings: CodaSettings): string {
  const factor = startFactorOf(settings.method, settings);
  return `${factor === 1 ? 'S' : `${factor} tS`}${settings.startDelayS ? ` + ${settings.startDelayS} s` : ''}`;
}

/** With no window, for a figure that shows them all. */
export function studyNotes(settings: CodaSettings, averaging: Averaging, windowS?: number): Text[] {
  const start = startLabel(settings);
  const window =
    windowS === undefined
      ? text(`windows from ${start}`, `ventanas desde ${start}`)
      : text(`${windowS} s from ${start}`, `${windowS} s desde ${start}`);
  return [methodNote(settings), window, MEANS[averaging]];
}

const TABLES_KEEP = problem(
  'imported-not-refitted',
  'Imported values cannot be fitted again, so they do not follow the start or the waves that are set. Compare them only if they were measured that way.',
  'Los valores importados no se pueden volver a ajustar, así que no siguen el inicio ni las ondas fijados. Compárelos solo si se midieron así.',
);

/** The notes of a figure state the settings, which are not known to hold for a table. */
export function tableWarnings(paths: readonly StudyPath[], settings: CodaSettings): Problem[] {
  const { method, startDelayS, spreading = SPREADING.body } = settings;
  const isUsual =
    startFactorOf(method, settings) === startFactorOf(method, {}) &&
    !startDelayS &&
    (method === 'sato' || spreading === SPREADING.body);
  return !isUsual && paths.some(({ source }) => source.kind === 'table') ? [TABLES_KEEP] : [];
}

export function lawNote({ q0, q0Error, exponent, exponentError }: FrequencyLaw): string {
  const [q, n] = [
    [q0, q0Error].map((value) => formatNumber(value, q0Error < 1 ? 1 : 0)),
    [exponent, exponentError].map((value) => formatNumber(value, exponentError < 0.01 ? 3 : 2)),
  ];
  return `Q0 = ${q.join(' ± ')}, n = ${n.join(' ± ')}`;
}
