import { problem, type Problem } from '#core/problem';

export const problems = {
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
};
