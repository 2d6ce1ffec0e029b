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
  paths: text('Paths', 'Trayectos'),
  group: text('Group', 'Grupo'),
  means: text('Means of', 'Medias de'),
  groupsInTime: text('Coda Q against time, by group', 'Q de coda frente al tiempo, por grupo'),
  withError: text('groups ± standard error', 'grupos ± error estándar'),
  withDeviation: text('group means ± deviation', 'medias de grupo ± desviación'),
  lineOfMean: text('dashed: their mean,', 'a trazos: su media,'),
  hollow: text('open: left out or of quality C', 'huecos: omitidos o de calidad C'),
  meanOfGroups: text('Mean of the groups', 'Media de los grupos'),
  notCounted: text('Left out', 'Omitido'),
  sampled: text('What the codas have sampled', 'Lo que muestrearon las codas'),
  windows: text('Windows', 'Ventanas'),
};

export const mediumNames = {
  digital: measureWords.digital,
  envelope: measureWords.paper,
  tracing: text('Paper, traced', 'Papel, trazado'),
  table: text('Imported', 'Importada'),
};

export const methodNames = {
  sato: verbatim('Sato'),
  'aki-chouet': text('Aki and Chouet', 'Aki y Chouet'),
};

export const averagingNames = {
  all: text('All sound fits', 'Todos los válidos'),
  ab: text('Qualities A and B', 'Calidades A y B'),
};
