import { problem, type Problem } from '#core/problem';
import { joinTexts, text } from '#core/text';

function listOf(frequenciesHz: readonly number[]): string {
  return frequenciesHz.map((hz) => Number(hz.toPrecision(3))).join(', ');
}

export const problems = {
  noMeanDecay: (frequenciesHz: readonly number[]): Problem =>
    problem(
      'no-mean-decay',
      `At ${listOf(frequenciesHz)} Hz the codas do not decay on average, so there is no Q. Use a longer window, or more records.`,
      `En ${listOf(frequenciesHz)} Hz las codas no decaen en promedio, así que no hay Q. Use una ventana más larga o más registros.`,
    ),
  mostlyPoor(frequenciesHz: readonly number[]): Problem {
    const listed = listOf(frequenciesHz);
    return problem(
      'mostly-poor-fits',
      `At ${listed} Hz most fits are of quality C. The rest are the steepest, so their mean Q is too low. Take the means of all sound fits, or use a longer window.`,
      `En ${listed} Hz la mayoría de los ajustes son de calidad C. Los demás son los de mayor pendiente, así que su Q media sale baja. Promedie todos los ajustes válidos o use una ventana más larga.`,
    );
  },
  sBeforeOrigin: (sTravelS: number): Problem =>
    problem(
      's-before-origin',
      `S does not come after the origin: its travel time is ${sTravelS.toFixed(2)} s. Check both times, and their dates.`,
      `La S no llega después del origen: su tiempo de viaje es de ${sTravelS.toFixed(2)} s. Revise ambas horas, y sus fechas.`,
    ),
  windowPastEnd: (toS: number, lastS: number): Problem =>
    problem(
      'window-past-end',
      `The window ends ${toS.toFixed(1)} s after the origin, but the envelope ends at ${lastS.toFixed(1)} s. Read more of the coda, use a shorter window, or check the times.`,
      `La ventana termina ${toS.toFixed(1)} s después del origen, pero la envolvente termina a los ${lastS.toFixed(1)} s. Lea más coda, use una ventana más corta o revise las horas.`,
    ),
  windowBeforeStart: (fromS: number, firstS: number): Problem =>
    problem(
      'window-before-start',
      `The window starts ${fromS.toFixed(1)} s after the origin, but the envelope starts at ${firstS.toFixed(1)} s and misses more than half of it. Read the earlier coda, or check the times.`,
      `La ventana empieza ${fromS.toFixed(1)} s después del origen, pero la envolvente empieza a los ${firstS.toFixed(1)} s y le falta más de la mitad. Lea la coda anterior o revise las horas.`,
    ),
  tooFewSamples: (count: number, least: number): Problem =>
    problem(
      'too-few-samples',
      `The window holds ${count} of the ${least} samples that a fit needs. Use a longer window or a finer step.`,
      `La ventana contiene ${count} de las ${least} muestras que necesita un ajuste. Use una ventana más larga o un paso más fino.`,
    ),
  noAmplitude: (lapseS: number): Problem =>
    problem(
      'no-amplitude',
      `The amplitude is zero or negative ${lapseS.toFixed(1)} s after the origin. The upper outline must lie above the lower one: correct it there, or use a shorter window.`,
      `La amplitud es nula o negativa ${lapseS.toFixed(1)} s después del origen. El contorno superior debe quedar sobre el inferior: corríjalo ahí o use una ventana más corta.`,
    ),
  codaGrows: problem(
    'coda-grows',
    'The coda grows, or does not decay faster than geometrical spreading, so it has no Q. Check the S time, and look for a second event in the window.',
    'La coda crece, o no decae más rápido que la expansión geométrica, así que no tiene Q. Revise la hora de la S y busque un segundo sismo en la ventana.',
  ),
  codaIsFlat: problem(
    'coda-grows',
    'The coda does not decay faster than geometrical spreading, so it has no Q of its own. Its slope is within chance of zero, and counts in the means of all sound fits.',
    'La coda no decae más rápido que la expansión geométrica, así que no tiene Q propia. Su pendiente no se distingue de cero, y cuenta en las medias de todos los ajustes válidos.',
  ),
  lacksSlopes: problem(
    'flat-slopes-missing',
    'An older version measured some records or envelopes and did not keep their flat fits, so the mean Q may be too low. Measure them again.',
    'Una versión anterior midió algunos registros o envolventes y no guardó sus ajustes planos, así que la Q media puede salir baja. Vuelva a medirlos.',
  ),
  lawLacksSlopes: problem(
    'flat-slopes-missing',
    'An older version measured some codas and did not keep their flat fits, so a Q taken from them may be too low. Measure them again in Coda Q, under Paths.',
    'Una versión anterior midió algunas codas y no guardó sus ajustes planos, así que una Q tomada de ellas puede salir baja. Vuelva a medirlas en Q de coda, en Trayectos.',
  ),
  recordStarts: (lapseS: number): Problem =>
    problem(
      'record-starts',
      `The record starts, or resumes after a gap, ${lapseS.toFixed(1)} s after the origin.`,
      `El registro empieza, o sigue tras un hueco, ${lapseS.toFixed(1)} s después del origen.`,
    ),
  clippedUntil: (lapseS: number): Problem =>
    problem(
      'clipped',
      `The channel is clipped until ${lapseS.toFixed(1)} s after the origin.`,
      `El canal está saturado hasta ${lapseS.toFixed(1)} s después del origen.`,
    ),
  secondEvent: (lapseS: number): Problem =>
    problem(
      'second-event',
      `A second event arrives in the coda, ${lapseS.toFixed(1)} s after the origin.`,
      `Un segundo sismo llega en la coda, ${lapseS.toFixed(1)} s después del origen.`,
    ),
  sinksToNoise: (lapseS: number, minSnr: number): Problem =>
    problem(
      'sinks-to-noise',
      `The coda is below ${minSnr} times the noise ${lapseS.toFixed(1)} s after the origin.`,
      `La coda baja de ${minSnr} veces el ruido ${lapseS.toFixed(1)} s después del origen.`,
    ),
  bridged: (spike: Problem): Problem => ({
    ...spike,
    text: joinTexts([spike.text, text('Q is measured without it.', 'Q se mide sin él.')]),
  }),
  cutShort: (cut: Problem): Problem => ({
    ...cut,
    text: joinTexts([text('Cut short:', 'Acortada:'), cut.text]),
  }),
  tooLittleLeft: (cuts: readonly Problem[]): Problem => ({
    code: cuts[cuts.length - 1].code,
    text: joinTexts([
      ...cuts.map((cut) => cut.text),
      text('Less than half of the window is left.', 'Queda menos de la mitad de la ventana.'),
    ]),
  }),
};
