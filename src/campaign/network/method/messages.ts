import { problem, type Problem } from '#core/problem';
import { joinTexts, text, type Text } from '#core/text';
import type { Period } from './periods';

/** What a period does, as a list with no full stop. */
export function effectsOf({ shiftS, isReversed, isClockUntrusted }: Period): Text {
  const by = `${shiftS > 0 ? '+' : '−'}${Math.abs(shiftS)} s`;
  const effects = [
    shiftS !== 0 && text(`times shifted by ${by}`, `tiempos desplazados ${by}`),
    isReversed && text('polarity reversed', 'polaridad invertida'),
    isClockUntrusted && text('S−P only', 'solo S−P'),
  ];
  return joinTexts(
    effects.flatMap((one) => one || []),
    ', ',
  );
}

export const actions = {
  putPeriod: (station: string): Text =>
    text(`Correct a period of ${station}`, `Corregir un periodo de ${station}`),
  removePeriod: (station: string): Text =>
    text(`Delete a period of ${station}`, `Eliminar un periodo de ${station}`),
};

export const problems = {
  endsFirst: problem(
    'period-reversed',
    'The period ends before it begins. Correct one of its dates.',
    'El periodo termina antes de empezar. Corrija una de sus fechas.',
  ),
  noEffect: problem(
    'period-without-effect',
    'The period changes nothing. Give it a shift, reverse its polarity, or use S−P only.',
    'El periodo no cambia nada. Dele un desplazamiento, invierta su polaridad o use solo S−P.',
  ),
  repeated: (station: string): Problem =>
    problem(
      'period-repeated',
      `${station} already has this period. Edit that one, since two would apply twice.`,
      `${station} ya tiene este periodo. Edite ese, pues dos se aplicarían dos veces.`,
    ),
  applied(period: Period): Problem {
    const [{ station }, { en, es }] = [period, effectsOf(period)];
    return problem(
      'in-period',
      `A period of ${station} applies: ${en}.`,
      `Se aplica un periodo de ${station}: ${es}.`,
    );
  },
  exported: (stations: readonly string[]): Problem =>
    problem(
      'periods-applied',
      `The readings of ${stations.join(', ')} are written with their periods applied. The picks in the campaign stay as they were read.`,
      `Las lecturas de ${stations.join(', ')} se escriben con sus periodos aplicados. En la campaña siguen como se leyeron.`,
    ),
};
