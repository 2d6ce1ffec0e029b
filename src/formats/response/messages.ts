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
  damaged: text(
    'the file is damaged or cut short there',
    'el archivo está dañado o incompleto ahí',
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
    'It is not a response file that Sootline knows. Convert it to StationXML, dataless SEED, RESP, GSE2 or SAC poles and zeros.',
    'No es un archivo de respuesta que Sootline conozca. Conviértalo a StationXML, SEED dataless, RESP, GSE2 o polos y ceros de SAC.',
  ),
  noResponses: problem(
    'no-responses',
    'It holds no instrument response. If it came from a data centre, ask for level=response.',
    'No contiene ninguna respuesta instrumental. Si viene de un centro de datos, pídalo con level=response.',
  ),
  noStations: problem(
    'no-stations',
    'It gives the position of no station. If it came from a data centre, ask for level=station or more.',
    'No da la posición de ninguna estación. Si viene de un centro de datos, pídalo con level=station o más.',
  ),
  damagedVolume: (offset: number): Problem =>
    problem(
      'damaged-volume',
      `The SEED headers are damaged or cut short at byte ${offset}, and what they held there is lost. Get a whole copy of the file.`,
      `Los encabezados SEED están dañados o incompletos en el byte ${offset}, y se perdió lo que tenían ahí. Consiga una copia completa del archivo.`,
    ),
  noPosition: (code: string): Problem =>
    problem(
      'station-without-position',
      `Station ${code} has no possible latitude and longitude here, so it was not taken. Add it by hand or from a table.`,
      `La estación ${code} no tiene aquí una latitud y longitud posibles, así que no se tomó. Añádala a mano o desde una tabla.`,
    ),
  sharedCode: (code: string, kept: string, left: string): Problem =>
    problem(
      'station-in-two-networks',
      `Networks ${kept} and ${left} each have a station ${code}, in different places at the same time. That of ${kept} was taken; add the other under another code.`,
      `Las redes ${kept} y ${left} tienen cada una una estación ${code}, en lugares distintos a la vez. Se tomó la de ${kept}; añada la otra con otro código.`,
    ),
  buried: (code: string, depthM: number): Problem =>
    problem(
      'buried-sensor',
      `The sensors of ${code} lie ${depthM} m or more below the ground, and its elevation was taken as written. If that is the ground's, subtract their depth.`,
      `Los sensores de ${code} están a ${depthM} m o más bajo el suelo, y su elevación se tomó tal cual. Si es la del suelo, réstele su profundidad.`,
    ),
  otherPosition: (code: string, apartM: number): Problem =>
    problem(
      'station-kept',
      `The file puts station ${code} ${apartM} m from where the campaign has it. The campaign's position stays; correct it in Stations if the file is right.`,
      `El archivo sitúa la estación ${code} a ${apartM} m de donde la tiene la campaña. Se mantiene la posición de la campaña; corríjala en Estaciones si el archivo tiene razón.`,
    ),
  namedOtherwise: (inName: string, inside: string): Problem =>
    problem(
      'response-named-otherwise',
      `The file's name says ${inName}, and its first line ${inside}. The name counts, as in SEISAN; rename the file if that is wrong.`,
      `El nombre del archivo dice ${inName}, y su primera línea ${inside}. Vale el nombre, como en SEISAN; cámbielo si no es correcto.`,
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
