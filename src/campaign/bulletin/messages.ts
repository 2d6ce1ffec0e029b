import type { EventStatus } from '#core/event';
import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const statuses: Record<EventStatus, Text> = {
  automatic: text('automatic', 'automático'),
  confirmed: text('confirmed', 'confirmado'),
  rejected: text('rejected', 'rechazado'),
};

export const said = {
  subtitle: (day: string, version: string): Text =>
    text(
      `Earthquake bulletin, written on ${day} by Sootline ${version}`,
      `Boletín sísmico, escrito el ${day} por Sootline ${version}`,
    ),
  fileName: text('bulletin', 'boletín'),
  from: text('From (UTC)', 'Desde (UTC)'),
  to: text('To (UTC)', 'Hasta (UTC)'),
  first: text('the first event', 'el primer evento'),
  last: text('the last event', 'el último evento'),
  tally: (confirmed: number, automatic: number): Text =>
    text(
      `${confirmed + automatic} (confirmed: ${confirmed}, automatic: ${automatic})`,
      `${confirmed + automatic} (confirmados: ${confirmed}, automáticos: ${automatic})`,
    ),
  leftOut: text('Left out', 'Excluidos'),
  leftOutTally: (rejected: number, automatic: number): Text =>
    text(
      `rejected: ${rejected}${automatic > 0 ? `, automatic: ${automatic}` : ''}`,
      `rechazados: ${rejected}${automatic > 0 ? `, automáticos: ${automatic}` : ''}`,
    ),
  key: text(
    'An automatic event is one that nobody has confirmed. Depth is below sea level. Mc is from the coda’s duration, ML is local, Mw is from the moment, and M is of a scale that its file did not name. N counts the readings used, ERH and ERZ are one standard error, and Q is HYPO71’s quality.',
    'Un evento automático es el que nadie ha confirmado. La profundidad es bajo el nivel del mar. Mc es por duración de la coda, ML es local, Mw es de momento, y M es de una escala que su archivo no indicó. N cuenta las lecturas usadas, ERH y ERZ son un error estándar, y Q es la calidad de HYPO71.',
  ),
  phaseKey: text(
    'i and e mark impulsive and emergent onsets; C and D, first motion up and down. W is HYPO71’s weight code. A residual is observed less computed, in the model that the event names. Amplitudes are peak to peak.',
    'i y e marcan inicios impulsivos y emergentes; C y D, primer movimiento hacia arriba y hacia abajo. W es el código de peso de HYPO71. El residuo es observado menos calculado, en el modelo que indica el evento. Las amplitudes son de pico a pico.',
  ),
  map: text('Epicentres and stations.', 'Epicentros y estaciones.'),
  phases: text('Phases', 'Fases'),
  time: text('Time (UTC)', 'Hora (UTC)'),
  depth: text('Depth', 'Prof.'),
  type: text('Type', 'Tipo'),
  gap: text('Gap', 'Brecha'),
  status: text('Status', 'Estado'),
  notLocated: text('not located', 'sin localizar'),
  model: (name: string): Text => text(`model ${name}`, `modelo ${name}`),
  fromFile: text('origin from a file', 'origen de un archivo'),
  motion: text('Motion', 'Mov.'),
  azimuth: text('Az.', 'Acim.'),
  remarks: text('Remarks', 'Notas'),
  unused: text('not used', 'no usada'),
};

export const problems = {
  backwards: problem(
    'period-backwards',
    'The period ends before it begins. Correct one of its dates.',
    'El periodo termina antes de empezar. Corrija una de sus fechas.',
  ),
  tooMany: (count: number, most: number): Problem =>
    problem(
      'bulletin-too-long',
      `This bulletin would have ${count} rows, and one of this kind may have ${most}. Choose a shorter period, or leave out the phases.`,
      `Este boletín tendría ${count} filas, y uno de este tipo admite ${most}. Elija un periodo más corto, o quite las fases.`,
    ),
};
