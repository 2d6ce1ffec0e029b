import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const actions = {
  settings: text('Change the model of the crust', 'Cambiar el modelo de la corteza'),
  station: text('Change the choices for a station', 'Cambiar las opciones de una estación'),
  forget: text('Remove the imported results', 'Quitar los resultados importados'),
  add: text('Add an Sp reading', 'Añadir una lectura de Sp'),
  edit: text('Change an Sp reading', 'Cambiar una lectura de Sp'),
  remove: text('Delete an Sp reading', 'Eliminar una lectura de Sp'),
};

export function stationCount(count: number): Text {
  return count === 1
    ? text('results of 1 station', 'resultados de 1 estación')
    : text(`results of ${count} stations`, `resultados de ${count} estaciones`);
}

export const problems = {
  notInTable: (station: string): Problem =>
    problem(
      'unknown-station',
      `The table has no reading at ${station}. Check the code.`,
      `La tabla no tiene lecturas en ${station}. Revise el código.`,
    ),
  noS: problem(
    'sp-without-s',
    'Left out: Sp is picked at this station, but S is not. Pick S too.',
    'Excluida: Sp está leída en esta estación, pero S no. Lea también S.',
  ),
  twoS: problem(
    'repeated-reading',
    'Left out: S is read more than once at this station, at different times. Switch off or delete the wrong one.',
    'Excluida: S está leída más de una vez en esta estación, a horas distintas. Desactive o elimine la errónea.',
  ),
  repeatedSp: problem(
    'repeated-reading',
    'Left out: this Sp is read twice at the same time, and counts once. Delete one.',
    'Excluida: esta Sp está leída dos veces a la misma hora, y cuenta una vez. Elimine una.',
  ),
  notBeforeS: problem(
    'sp-after-s',
    'Left out: Sp is picked no earlier than S. Sp travels partly as P and comes first.',
    'Excluida: Sp no está leída antes que S. Sp viaja en parte como P y llega primero.',
  ),
  unlocated: problem(
    'sp-unlocated',
    'Left out: the event has no origin. Locate it.',
    'Excluida: el evento no tiene origen. Localícelo.',
  ),
  unknownStation: problem(
    'sp-unknown-station',
    'Left out: the campaign has no position for this station at that date. Add it to the stations.',
    'Excluida: la campaña no tiene la posición de esta estación en esa fecha. Añádala a las estaciones.',
  ),
  fromPicks: problem(
    'sp-from-picks',
    'This reading is made of picks and an origin. To change its time, distance or depth, change those.',
    'Esta lectura procede de lecturas de fase y de un origen. Para cambiar su tiempo, distancia o profundidad, cambie aquellos.',
  ),
  replaced: (count: number): Problem =>
    problem(
      'sp-replaced',
      `Readings of the same event, station and interface are replaced by those of the file: ${count}.`,
      `Las lecturas de igual evento, estación e interfaz se sustituyen por las del archivo: ${count}.`,
    ),
};
