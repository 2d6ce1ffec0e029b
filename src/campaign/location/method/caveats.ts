import type { Caveat } from '#core/origin';
import { text, type Text } from '#core/text';

export const caveats: Record<Caveat, Text> = {
  'depth-held': text(
    'The depth is held, not solved for.',
    'La profundidad está fija; no se calculó.',
  ),
  'epicentre-held': text(
    'The epicentre is held, not solved for.',
    'El epicentro está fijo; no se calculó.',
  ),
  'time-held': text(
    'The origin time is held, not solved for.',
    'La hora de origen está fija; no se calculó.',
  ),
  'time-unreliable': text(
    'Only S−P times were used, so the origin time is no better than the clocks.',
    'Solo se usaron tiempos S−P: la hora de origen no es mejor que los relojes.',
  ),
  'depth-unresolved': text(
    'The readings do not resolve the depth. An S at a near station would help.',
    'Las lecturas no resuelven la profundidad. Ayudaría una S en una estación cercana.',
  ),
  'second-minimum': text(
    'Another hypocentre fits about as well. Look at RMS by depth.',
    'Otro hipocentro ajusta casi igual. Revise la curva de RMS y profundidad.',
  ),
  'at-ground': text(
    'The best fit is at the ground, which limits it. The model may not suit this event.',
    'El mejor ajuste está en la superficie, que lo limita. Quizá el modelo no sea adecuado.',
  ),
  'few-readings': text(
    'So few readings fit almost any model: a small RMS does not mean a good location.',
    'Tan pocas lecturas ajustan casi cualquier modelo: un RMS pequeño no indica una buena localización.',
  ),
  'not-converged': text(
    'The search stopped before it settled. Check the readings.',
    'La búsqueda se detuvo antes de converger. Revise las lecturas.',
  ),
};
