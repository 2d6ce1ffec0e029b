import { text, verbatim } from '#core/text';
import { measureWords } from '#figures/measure-words';

export const codaWords = {
  ...measureWords,
  codaQ: text('Coda Q', 'Q de coda'),
  q: verbatim('Q'),
  qOverF: verbatim('Q/f'),
  q0: verbatim('Q0'),
  exponent: verbatim('n'),
  law: verbatim('Q = Q0 fⁿ'),
  lapse: text('Time since the origin', 'Tiempo desde el origen'),
  rms: text('RMS amplitude', 'Amplitud RMS'),
  fits: text('Fits', 'Ajustes'),
  qAgainstFrequency: text('Q against frequency', 'Q frente a la frecuencia'),
  startFactor: text('Start (× tS)', 'Inicio (× tS)'),
  minSnr: text('Noise cut-off', 'Corte por ruido'),
  windows: text('Windows', 'Ventanas'),
};

export const mediumNames = {
  digital: measureWords.digital,
  envelope: measureWords.paper,
  tracing: text('Paper, traced', 'Papel, trazado'),
};

export const methodNames = {
  sato: verbatim('Sato'),
  'aki-chouet': text('Aki and Chouet', 'Aki y Chouet'),
};
