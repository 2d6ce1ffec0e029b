import { problem, type Problem } from '../problem';

export const problems = {
  cornerAboveNyquist: (cornerHz: number, nyquistHz: number): Problem =>
    problem(
      'band-above-nyquist',
      `The filter's corner, ${cornerHz} Hz, is not below the record's Nyquist frequency, ${nyquistHz} Hz. Choose a lower band.`,
      `La esquina del filtro, ${cornerHz} Hz, no está por debajo de la frecuencia de Nyquist del registro, ${nyquistHz} Hz. Elija una banda más baja.`,
    ),
  badBand: problem(
    'bad-band',
    "A filter's corners must be above zero, with the low one below the high one. Correct them.",
    'Las esquinas de un filtro deben ser mayores que cero, y la baja menor que la alta. Corríjalas.',
  ),
  badOrder: (most: number): Problem =>
    problem(
      'bad-filter-order',
      `A filter's order must be a whole number from 1 to ${most}. Correct it.`,
      `El orden de un filtro debe ser un número entero de 1 a ${most}. Corríjalo.`,
    ),
  dependentComponents: problem(
    'components-not-independent',
    'The three components do not point in three different directions. Check their azimuths and dips.',
    'Las tres componentes no apuntan en tres direcciones distintas. Revise sus acimutes e inclinaciones.',
  ),
  noResponse: (id: string): Problem =>
    problem(
      'no-response',
      `There is no instrument response for ${id}. Import one, or type the sensor's constants.`,
      `No hay respuesta instrumental para ${id}. Importe una, o escriba las constantes del sensor.`,
    ),
  outsideEpochs: (id: string, time: string): Problem =>
    problem(
      'outside-response-epochs',
      `No response of ${id} covers ${time}. Add one for that date, or correct the dates.`,
      `Ninguna respuesta de ${id} cubre ${time}. Añada una para esa fecha, o corrija las fechas.`,
    ),
};
