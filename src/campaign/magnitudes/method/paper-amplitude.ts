import { modulus } from '#core/complex';
import { evaluateResponse, type Instrument } from '#core/response';
import { NM_PER_M, WOOD_ANDERSON } from '#core/signal/instrument';

/**
 * The nm that a Wood-Anderson of magnification 1 would write for each mm of a recorder's pen. It
 * takes the largest swing as a sine of its period, and so holds for a narrow band of motion.
 */
export function woodAndersonNmPerMm(recorder: Instrument, periodS: number): number {
  const [standard, actual] = [WOOD_ANDERSON, recorder].map((one) =>
    modulus(evaluateResponse(one, 1 / periodS, 'displacement')),
  );
  return (NM_PER_M * standard) / actual;
}
