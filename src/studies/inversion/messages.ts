import { problem } from '#core/problem';
import { text, type Text } from '#core/text';
import type { StudyKind } from './method/studies';

export const actions = {
  invert: text('Invert', 'Invertir'),
  rename: text('Rename a run', 'Renombrar una corrida'),
  remove: text('Delete a run', 'Eliminar una corrida'),
  editModel: (name: string): Text => text(`Edit ${name}`, `Editar ${name}`),
  adopt: (name: string): Text =>
    text(`Adopt ${name} and relocate`, `Adoptar ${name} y relocalizar`),
};

export const stages = {
  waiting: text('Waiting its turn', 'Esperando su turno'),
  locating: text('Locating in the starting model', 'Localizando en el modelo inicial'),
  reviewing: text('Searching afresh for every event', 'Buscando de nuevo cada evento'),
  iteration: (number: number, rmsS: number): Text =>
    text(
      `Iteration ${number}, from an RMS of ${rmsS.toFixed(3)} s`,
      `Iteración ${number}, desde un RMS de ${rmsS.toFixed(3)} s`,
    ),
};

export const studyNames: Record<StudyKind, Text> = {
  sweep: text('Damping sweep', 'Barrido de amortiguamiento'),
  starts: text('Many starting models', 'Muchos modelos iniciales'),
  recovery: text('Recovery test', 'Prueba de recuperación'),
  checkerboard: text('Checkerboard test', 'Prueba del tablero'),
};

export const problems = {
  staleRun: problem(
    'inversion-stale',
    'Picks or stations have changed since this run, so a test would not be of the same paths. Run it again first.',
    'Las lecturas o las estaciones cambiaron después de esta corrida, así que la prueba no usaría las mismas trayectorias. Repítala primero.',
  ),
  runGone: problem(
    'inversion-gone',
    'That run is no longer there. Start it again.',
    'Esa corrida ya no existe. Iníciela de nuevo.',
  ),
  startsNeedLayers: problem(
    'inversion-starts',
    'Many starting models are tried only for layers. For blocks, use the recovery and checkerboard tests.',
    'Solo se prueban muchos modelos iniciales con capas. Para bloques, use las pruebas de recuperación y del tablero.',
  ),
  needsBlocks: problem(
    'inversion-needs-blocks',
    'That needs a block model, and this one has layers. Lay a grid on it first: an origin, and cell edges along x, y and z.',
    'Eso requiere un modelo de bloques, y este es de capas. Póngale antes una malla: un origen y bordes de celda en x, y, z.',
  ),
};

export function controlContents(
  sWeight: number,
  useElevation: boolean,
  shallowestKm: number,
): Text {
  return text(
    `Settings for locating: VELEST's weights, S times ${sWeight}, elevations ${useElevation ? 'used' : 'ignored'}, no event above ${shallowestKm} km`,
    `Ajustes para localizar: pesos de VELEST, S por ${sWeight}, altitudes ${useElevation ? 'en uso' : 'ignoradas'}, ningún evento sobre ${shallowestKm} km`,
  );
}
