import { problem, type Problem } from '#core/problem';

export const problems = {
  noPicks: problem(
    'no-picks',
    'The station has no P or S pick for this event, and no position to predict one from. Pick it, or list the station.',
    'La estación no tiene lectura de P ni de S para este sismo, ni posición con que predecirla. Haga la lectura o añada la estación.',
  ),
  picksOutOfOrder: problem(
    'picks-out-of-order',
    'S does not come after both the origin and P. Check the picks and the origin time.',
    'La S no llega después del origen y de la P. Revise las lecturas y la hora de origen.',
  ),
  sPredicted: problem(
    's-predicted',
    'S is not picked, so its predicted time places the window.',
    'La S no está leída, así que su hora predicha sitúa la ventana.',
  ),
  disputed: (phase: string): Problem =>
    problem(
      'repeated-reading',
      `${phase} is read more than once, at different times. The reading of the best weight, or else the earliest, places the window. Switch off or delete the wrong one.`,
      `La ${phase} está leída más de una vez, a horas distintas. Sitúa la ventana la lectura de mejor peso o, si no, la primera. Desactive o elimine la errónea.`,
    ),
  noNoise: problem(
    'no-noise',
    'The record holds less than a second before P, so the noise is not known.',
    'El registro tiene menos de un segundo antes de la P, así que no se conoce el ruido.',
  ),
  windowOutsideRecord: problem(
    'window-outside-record',
    "The window lies past the record's end, before its start, or in a gap. Use a longer record, or check the times.",
    'La ventana cae después del final del registro, antes de su inicio o en un hueco. Use un registro más largo o revise las horas.',
  ),
  recordEnds: (heldS: number): Problem =>
    problem(
      'record-ends',
      `The window runs past the record's end or into a gap: ${heldS.toFixed(1)} s of it are recorded.`,
      `La ventana pasa del final del registro o entra en un hueco: hay ${heldS.toFixed(1)} s de ella registrados.`,
    ),
  aboveNyquist: (highHz: number, nyquistHz: number): Problem =>
    problem(
      'band-above-nyquist',
      `The band reaches ${Number(highHz.toPrecision(3))} Hz, too high for a record whose Nyquist frequency is ${nyquistHz} Hz.`,
      `La banda llega a ${Number(highHz.toPrecision(3))} Hz, demasiado para un registro cuya frecuencia de Nyquist es ${nyquistHz} Hz.`,
    ),
};
