import { SPREADING } from '#campaign/coda-decay/method/models';
import { startFactorOf } from '#campaign/coda-decay/method/window';
import { joinTexts, text, verbatim, type Text } from '#core/text';
import { formatNumber, formatSignificant } from '#figures/figures';
import type { FrequencyLaw } from '../method/frequency-law';
import type { Averaging, CodaSettings } from '../method/settings';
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

export function lawNote({ q0, q0Error, exponent, exponentError }: FrequencyLaw): string {
  const [q, n] = [
    [q0, q0Error].map((value) => formatNumber(value, q0Error < 1 ? 1 : 0)),
    [exponent, exponentError].map((value) => formatNumber(value, exponentError < 0.01 ? 3 : 2)),
  ];
  return `Q0 = ${q.join(' ± ')}, n = ${n.join(' ± ')}`;
}
