import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const TITLE = text('Double-difference relocation', 'Relocalización por dobles diferencias');

export const METHOD = text(
  'Double differences (Waldhauser and Ellsworth 2000), by damped LSQR in stages. Each cluster keeps its centroid. ERH and ERZ are one standard error within the cluster, from resampled residuals; the centroid keeps the error of the ordinary locations.',
  'Dobles diferencias (Waldhauser y Ellsworth 2000), con LSQR amortiguado y por etapas. Cada grupo conserva su centroide. ERH y ERZ son un error estándar dentro del grupo, por remuestreo de los residuos; el centroide conserva el error de las localizaciones ordinarias.',
);

export const actions = {
  correlating: text('Correlating waveforms', 'Correlacionando formas de onda'),
  relocating: text('Relocating by double difference', 'Relocalizando por dobles diferencias'),
  relocate: text('Relocate by double difference', 'Relocalizar por dobles diferencias'),
  configure: text('Change the settings of relocation', 'Cambiar los ajustes de relocalización'),
  adopt: text('Adopt the relocated origins', 'Adoptar los orígenes relocalizados'),
  revert: text('Go back to the origins before relocation', 'Volver a los orígenes sin relocalizar'),
  useFile: (name: string, isUsed: boolean): Text =>
    isUsed ? text(`Use ${name}`, `Usar ${name}`) : text(`Leave out ${name}`, `Omitir ${name}`),
};

export const contents = (times: number, pairs: number, events: number): Text =>
  text(
    `${times} differential times, in ${pairs} pairs of ${events} events`,
    `${times} tiempos diferenciales, en ${pairs} pares de ${events} eventos`,
  );

export const problems = {
  emptyBand: problem(
    'empty-band',
    'The band must end above where it begins.',
    'La banda debe terminar por encima de donde empieza.',
  ),
  noEvents: problem(
    'nothing-to-relocate',
    'No event has an origin to start from. Locate the events first.',
    'Ningún evento tiene un origen del que partir. Localice primero los eventos.',
  ),
  notLocated: problem(
    'no-origin',
    'It has no origin to start from. Locate it first.',
    'No tiene un origen del que partir. Localícelo primero.',
  ),
  noResult: problem(
    'not-relocated',
    'No event has been relocated. Relocate first.',
    'No se ha relocalizado ningún evento. Relocalice primero.',
  ),
  nothingToWrite: (file: string): Problem =>
    problem(
      'no-differential-times',
      `There are no differential times for a ${file}.`,
      `No hay tiempos diferenciales para un ${file}.`,
    ),
  nothingCorrelates: (tried: number): Problem =>
    problem(
      'nothing-correlates',
      `The waveforms gave no differential time (windows compared: ${tried}). They need neighbouring events on one channel, with a pick in at least one of them; another band may help.`,
      `Las formas de onda no dieron ningún tiempo diferencial (ventanas comparadas: ${tried}). Hacen falta eventos vecinos en un mismo canal, con lectura en al menos uno; otra banda puede ayudar.`,
    ),
  recordsOfUnlisted: (code: string): Problem =>
    problem(
      'unknown-station',
      `Station ${code} is not in the list, so its waveforms are not correlated.`,
      `La estación ${code} no está en la lista, así que no se correlacionan sus formas de onda.`,
    ),
  windowsLeftOut: (count: number, { code, text: first }: Problem): Problem =>
    problem(
      code,
      `Windows not correlated, for a fault like this: ${count}. ${first.en}`,
      `Ventanas sin correlacionar, por un defecto como este: ${count}. ${first.es}`,
    ),
};
