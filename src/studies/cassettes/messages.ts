import { problem } from '#core/problem';
import { text } from '#core/text';

export const actions = {
  add: text('Add a cassette', 'Añadir un casete'),
  remove: text('Remove a cassette', 'Eliminar un casete'),
  editCard: text('Change a field card', 'Modificar una ficha de campo'),
  editLayout: text('Change a layout', 'Modificar un formato'),
  saveLayout: text('Save a layout', 'Guardar un formato'),
  split: text('Split a cassette', 'Dividir un casete'),
  unsplit: text('Take back the split of a cassette', 'Revertir la división de un casete'),
  flagClips: text(
    "Change a cassette's clip flags",
    'Cambiar las marcas de saturación de un casete',
  ),
  correctClock: text(
    "Change a cassette's clock correction",
    'Cambiar la corrección de reloj de un casete',
  ),
  tie: text("Change a cassette's ties to events", 'Cambiar los eventos de un casete'),
};

export const problems = {
  noDump: problem(
    'cassette-without-dump',
    'This cassette came as waveform files, so it has no dump to lay out or split.',
    'Este casete llegó como archivos de formas de onda, así que no tiene volcado que describir ni dividir.',
  ),
  noStation: problem(
    'cassette-without-station',
    'The field card names no station. Give it one, then split.',
    'La ficha de campo no indica la estación. Escríbala, y luego divida.',
  ),
  alreadySplit: problem(
    'cassette-already-split',
    'The cassette was split with these settings. Take back the split to change them.',
    'El casete se dividió con estos ajustes. Revierta la división para cambiarlos.',
  ),
  noChecks: problem(
    'no-clock-checks',
    'A correction needs two clock checks, one on each side of the triggers. Add them to the field card.',
    'Una corrección necesita dos controles de reloj, uno a cada lado de los disparos. Añádalos a la ficha de campo.',
  ),
  nothingToGather: (station: string) =>
    problem(
      'no-records-to-gather',
      `Station "${station}" has no imported records outside a cassette. Import its files first.`,
      `La estación "${station}" no tiene registros importados fuera de un casete. Importe antes sus archivos.`,
    ),
};
