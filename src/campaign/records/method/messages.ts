import { problem } from '#core/problem';

export const problems = {
  tooLongToDivide: (most: number) =>
    problem(
      'too-long-for-response',
      `The instrument is removed from at most ${most} samples at a time. Show a shorter stretch.`,
      `El instrumento se retira de ${most} muestras a la vez como máximo. Muestre un tramo más corto.`,
    ),
  cannotRotate: (sensor: string) =>
    problem(
      'cannot-rotate',
      `${sensor} is not rotated: that needs three components of known direction, in one unit, at one time. Import a response that gives the directions.`,
      `${sensor} no se rota: hacen falta tres componentes de dirección conocida, en una misma unidad y simultáneas. Importe una respuesta que dé las direcciones.`,
    ),
  noSwing: (id: string) =>
    problem(
      'no-swing',
      `${id} has no swing to measure at that time. Point at the signal.`,
      `${id} no tiene ninguna oscilación que medir en ese instante. Señale la señal.`,
    ),
  overtaken: (id: string) =>
    problem(
      'amplitude-overtaken',
      `${id} is not measured: the next event reaches it before this one's S has passed.`,
      `${id} no se mide: el siguiente evento le llega antes de que pase la S de este.`,
    ),
  inNoise: (id: string) =>
    problem(
      'amplitude-in-noise',
      `${id} is not measured: its largest swing is under twice that of the noise before P.`,
      `${id} no se mide: su mayor oscilación no llega al doble de la del ruido anterior a P.`,
    ),
};
