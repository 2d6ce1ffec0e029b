import { problem, type Problem } from '#core/problem';
import { text } from '#core/text';

export const actions = {
  durationScale: text('Change the duration magnitude', 'Cambiar la magnitud de duración'),
};

export const problems = {
  noRecorder: (station: string): Problem =>
    problem(
      'recorder-unknown',
      `${station}: the amplitude in mm gives no ML, since its recorder is not known. Under Paper, give its sheet the gain, the pen and the sensor's three constants.`,
      `${station}: la amplitud en mm no da ML, porque no se conoce su registrador. En Papel, dé a su hoja la ganancia, la plumilla y las tres constantes del sensor.`,
    ),
  severalRecorders: (station: string): Problem =>
    problem(
      'recorder-ambiguous',
      `${station}: the amplitude in mm gives no ML, since sheets of different magnification hold its time. Read it on its sheet.`,
      `${station}: la amplitud en mm no da ML, porque hojas de distinta amplificación abarcan su hora. Léala en su hoja.`,
    ),
  noPeriod: (station: string): Problem =>
    problem(
      'amplitude-without-period',
      `${station}: the amplitude in mm gives no ML, since it has no period. Read it again from tip to tip.`,
      `${station}: la amplitud en mm no da ML, porque no tiene periodo. Léala de nuevo de pico a pico.`,
    ),
  fewEvents: (count: number, least: number, scale: string): Problem =>
    problem(
      'too-few-magnitudes',
      `The fit needs ${least} located events with a current ${scale} and ends of coda, and has ${count}. Read more codas, or measure ${scale} on more events.`,
      `El ajuste necesita ${least} eventos localizados con ${scale} vigente y fines de coda, y tiene ${count}. Lea más codas, o mida ${scale} en más eventos.`,
    ),
  undetermined: problem(
    'duration-scale-undetermined',
    'These events do not show how magnitude grows with duration. Add larger and smaller ones, or hold the distance term.',
    'Estos eventos no muestran cómo crece la magnitud con la duración. Añada mayores y menores, o fije el término de distancia.',
  ),
};
