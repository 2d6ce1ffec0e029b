import { problem, type Problem } from '#core/problem';
import { text } from '#core/text';

export const actions = {
  date: text('Date a sheet', 'Fechar una hoja'),
  correct: text('Correct a mark or a baseline', 'Corregir una marca o una línea base'),
  findEnvelope: text('Find an envelope', 'Buscar una envolvente'),
  trace: text('Follow a trace', 'Seguir una traza'),
  editTracing: text('Correct a tracing', 'Corregir un trazado'),
  removeTracing: text('Remove a tracing', 'Quitar un trazado'),
};

export const problems = {
  noAnchor: problem(
    'no-anchor',
    'The sheet is not dated. Add "anchor": {"x", "y", "time"} for the place on the baseline where one minute mark begins; --lines lists those places.',
    'La hoja no está fechada. Añada "anchor": {"x", "y", "time"} con el lugar de la línea base donde empieza una marca de minuto; --lines enumera esos lugares.',
  ),
  notDated: problem(
    'sheet-not-dated',
    'The sheet is not dated yet. Click one of its minute marks and give its time.',
    'La hoja aún no está fechada. Haga clic en una de sus marcas de minuto e indique su hora.',
  ),
  noStation: problem(
    'sheet-has-no-station',
    'The sheet has no station. Type its code in the inspector first.',
    'La hoja no tiene estación. Escriba primero su código en el inspector.',
  ),
  staleTracing: problem(
    'tracing-stale',
    "The sheet's times or constants have changed since this tracing was made. Follow it again first.",
    'Las horas o las constantes de la hoja cambiaron después de este trazado. Vuelva a seguirlo primero.',
  ),
  noSuchPoint: problem(
    'no-such-point',
    'The sheet no longer has that mark or baseline point. Choose it again.',
    'La hoja ya no tiene esa marca o ese punto de la línea base. Elíjalo de nuevo.',
  ),
  tooLong: (limitS: number): Problem =>
    problem(
      'stretch-too-long',
      `This stretch may last ${Math.floor(limitS)} s at most. Put its end nearer its start.`,
      `Este tramo puede durar ${Math.floor(limitS)} s como máximo. Acerque su fin a su inicio.`,
    ),
  changedMeanwhile: problem(
    'sheet-changed-meanwhile',
    'The sheet or its tracing changed while it was being read. Try again.',
    'La hoja o su trazado cambiaron mientras se leía. Inténtelo de nuevo.',
  ),
  outsideLog: problem(
    'anchor-outside-log',
    "The anchor's time is not between the start and the end noted for this sheet. Check its day and hour.",
    'La hora del ancla no queda entre el inicio y el fin anotados para esta hoja. Revise su día y su hora.',
  ),
};
