import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

/** Why a channel's response cannot be used. */
export const reasons = {
  noStages: text('it has no stages and no sensitivity', 'no tiene etapas ni sensibilidad'),
  noGain: text('its gain is missing or zero', 'su ganancia falta o es cero'),
  notMotion: (unit: string): Text =>
    text(
      `its input, "${unit}", is not ground motion`,
      `su entrada, "${unit}", no es movimiento del suelo`,
    ),
  unknownStage: (kind: string): Text =>
    text(
      `it has a stage of a kind that Sootline cannot evaluate (${kind})`,
      `tiene una etapa de un tipo que Sootline no evalúa (${kind})`,
    ),
  badNumbers: text(
    'a pole, zero or coefficient is missing or is not a number',
    'un polo, cero o coeficiente falta o no es un número',
  ),
  noRate: text(
    'a digital stage has no input rate',
    'una etapa digital no tiene frecuencia de entrada',
  ),
  badDate: (written: string): Text =>
    text(`"${written}" is not a date`, `"${written}" no es una fecha`),
};

export const problems = {
  unknownFormat: problem(
    'unknown-response-format',
    'It is not a response file that Sootline knows. Convert it to StationXML, RESP or SAC poles and zeros.',
    'No es un archivo de respuesta que Sootline conozca. Conviértalo a StationXML, RESP o polos y ceros de SAC.',
  ),
  noResponses: problem(
    'no-responses',
    'It holds no instrument response. If it came from a data centre, ask for level=response.',
    'No contiene ninguna respuesta instrumental. Si viene de un centro de datos, pídalo con level=response.',
  ),
  badXml: (detail: string): Problem =>
    problem(
      'bad-station-xml',
      `The XML is damaged or cut short (${detail}). Download or copy the file again.`,
      `El XML está dañado o incompleto (${detail}). Vuelva a descargar o copiar el archivo.`,
    ),
  unusable: (id: string, reason: Text): Problem =>
    problem(
      'unusable-response',
      `The response of ${id} was left out because ${reason.en}. If you need that channel, correct the file or type the sensor's constants.`,
      `Se omitió la respuesta de ${id} porque ${reason.es}. Si necesita ese canal, corrija el archivo o escriba las constantes del sensor.`,
    ),
  sensitivityOnly: (id: string): Problem =>
    problem(
      'sensitivity-only',
      `${id} has a sensitivity but no poles and zeros, so it is taken as flat. That holds only inside the sensor's pass band.`,
      `${id} tiene sensibilidad pero no polos ni ceros, así que se toma como plana. Eso solo vale dentro de la banda de paso del sensor.`,
    ),
  tabulated: (id: string, lowHz: number, highHz: number): Problem =>
    problem(
      'tabulated-response',
      `The response of ${id} is a table from ${lowHz} to ${highHz} Hz. Do not trust amplitudes outside that band.`,
      `La respuesta de ${id} es una tabla de ${lowHz} a ${highHz} Hz. No confíe en las amplitudes fuera de esa banda.`,
    ),
  sensitivityDiffers: (id: string, ratio: string): Problem =>
    problem(
      'sensitivity-differs',
      `The stages of ${id} give ${ratio} times its stated sensitivity. The stages are used; check the gains before trusting amplitudes.`,
      `Las etapas de ${id} dan ${ratio} veces su sensibilidad declarada. Se usan las etapas; revise las ganancias antes de confiar en las amplitudes.`,
    ),
  filtersAdvance: (id: string, advanceS: string): Problem =>
    problem(
      'filters-advance',
      `As written, the digital filters of ${id} would record motion ${advanceS} s before it came. They are taken to have no delay; check the order of their coefficients.`,
      `Tal como están escritos, los filtros digitales de ${id} registrarían el movimiento ${advanceS} s antes de llegar. Se toman sin retardo; revise el orden de sus coeficientes.`,
    ),
};
