import { z } from 'zod';
import { InputError, problem, type Problem } from './problem';

/** A flat, uniform layer. The first extends upward, and the last downward, without end. */
export const layerSchema = z.object({ topKm: z.number(), vpKmS: z.number(), vsKmS: z.number() });
export type Layer = z.infer<typeof layerSchema>;

export const MAX_LAYERS = 200;
export const MAX_SPEED_KM_S = 15;

/** Whether rock could have these velocities. */
export function areSoundSpeeds({ vpKmS, vsKmS }: Omit<Layer, 'topKm'>): boolean {
  return vsKmS > 0 && vsKmS < vpKmS && vpKmS <= MAX_SPEED_KM_S;
}

/** What is wrong with one layer, given the one above it. Readers add the file and line. */
export function layerProblem(layers: readonly Layer[], index: number): Problem | null {
  const { topKm, vpKmS, vsKmS } = layers[index];
  const number = index + 1;
  for (const [name, speedKmS] of Object.entries({ Vp: vpKmS, Vs: vsKmS })) {
    if (speedKmS > 0 && speedKmS <= MAX_SPEED_KM_S) continue;
    return problem(
      'layer-velocity',
      `Layer ${number} has a velocity ${name} of ${speedKmS}. Give one above zero and at most ${MAX_SPEED_KM_S}, in km/s.`,
      `La capa ${number} tiene una velocidad ${name} de ${speedKmS}. Indique una mayor que cero y de ${MAX_SPEED_KM_S} como máximo, en km/s.`,
    );
  }
  if (vsKmS >= vpKmS) {
    return problem(
      'layer-ratio',
      `Layer ${number} has Vs ${vsKmS} km/s, not below its Vp of ${vpKmS}. Check that they are not swapped.`,
      `La capa ${number} tiene Vs de ${vsKmS} km/s, no menor que su Vp de ${vpKmS}. Compruebe que no estén intercambiadas.`,
    );
  }
  if (index > 0 && !(topKm >= layers[index - 1].topKm)) {
    return problem(
      'layer-order',
      `Layer ${number} begins at ${topKm} km, above the layer before it. List the tops from shallow to deep, not thicknesses.`,
      `La capa ${number} empieza a ${topKm} km, por encima de la anterior. Liste los techos de somero a profundo, no los espesores.`,
    );
  }
  return null;
}

export function checkLayers(layers: readonly Layer[]): void {
  if (layers.length === 0 || layers.length > MAX_LAYERS) {
    throw new InputError(
      problem(
        'layer-count',
        `The model has ${layers.length} layers. Give it from 1 to ${MAX_LAYERS}.`,
        `El modelo tiene ${layers.length} capas. Debe tener de 1 a ${MAX_LAYERS}.`,
      ),
    );
  }
  for (let index = 0; index < layers.length; index++) {
    const found = layerProblem(layers, index);
    if (found) throw new InputError(found);
  }
}
