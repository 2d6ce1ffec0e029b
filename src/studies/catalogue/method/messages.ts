import { problem, type Problem } from '#core/problem';

export const problems = {
  fewMagnitudes: (count: number, least: number): Problem =>
    problem(
      'few-magnitudes',
      `No b-value: it needs ${least} events with a magnitude, and the count here is ${count}. Select more events, or give them magnitudes.`,
      `Sin valor b: hacen falta ${least} eventos con magnitud, y aquí hay ${count}. Seleccione más eventos, o asígneles magnitudes.`,
    ),
  fewComplete: (count: number, completeness: number, least: number): Problem =>
    problem(
      'few-complete',
      `No b-value: it needs ${least} events at or above the completeness magnitude, and from M ${completeness} up the count is ${count}. Select more events.`,
      `Sin valor b: hacen falta ${least} eventos desde la magnitud de completitud, y desde M ${completeness} hay ${count}. Seleccione más eventos.`,
    ),
  narrowRange: problem(
    'narrow-magnitudes',
    'No b-value: the magnitudes take fewer than three values. Check that they were measured, or widen the limits on magnitude.',
    'Sin valor b: las magnitudes toman menos de tres valores. Compruebe que fueron medidas, o amplíe los límites de magnitud.',
  ),
  notFalling: problem(
    'counts-do-not-fall',
    'No b-value: up to the limit on magnitude the counts do not fall. Raise the limit, or Mc.',
    'Sin valor b: hasta el límite de magnitud los conteos no decrecen. Suba el límite, o Mc.',
  ),
  notStraight: problem(
    'not-gutenberg-richter',
    'Above Mc the counts depart from a straight line by more than chance, so one b-value describes them poorly. Look for mixed magnitude scales or zones.',
    'Por encima de Mc los conteos se apartan de una recta más que por azar, así que un solo valor b los describe mal. Busque escalas de magnitud o zonas mezcladas.',
  ),
  fewInSection: (count: number, least: number): Problem =>
    problem(
      'few-in-section',
      `No dip: it needs ${least} events in the section, and the count here is ${count}. Widen or move the section.`,
      `Sin buzamiento: hacen falta ${least} eventos en la sección, y aquí hay ${count}. Ensanche o mueva la sección.`,
    ),
  noDirection: problem(
    'no-direction',
    'No dip: the events form a cloud about as thick as it is long. Try another azimuth, or a longer section.',
    'Sin buzamiento: los eventos forman una nube casi tan gruesa como larga. Pruebe otro acimut, o una sección más larga.',
  ),
  oneDepth: (depthKm: number): Problem =>
    problem(
      'one-depth',
      `Every event on the fitted line is at ${depthKm} km, which looks like a held depth and not a structure. Leave those events out.`,
      `Todos los eventos de la recta ajustada están a ${depthKm} km, lo que parece una profundidad fija y no una estructura. Excluya esos eventos.`,
    ),
  unlocated: (count: number): Problem =>
    problem(
      'unlocated-events',
      `Events without an origin are left out: ${count}. Locate them to count them.`,
      `Se omiten los eventos sin origen: ${count}. Localícelos para contarlos.`,
    ),
};
