import { problem } from '#core/problem';
import { text, type Text } from '#core/text';
import { inSentence, quoted } from '../messages';

export function tableOf({ en, es }: Text): Text {
  return text(`Table of ${inSentence(en)}`, `Tabla de ${inSentence(es)}`);
}

export const problems = {
  unknownFormat: problem(
    'unknown-format',
    'The format was not recognised. Sootline imports waveforms, responses, catalogues, HYPO71 files, scans, and tables of stations, events, picks or layers; a table needs a header that names its columns. Add a raw dump in Records, under Cassettes.',
    'No se reconoció el formato. Sootline importa formas de onda, respuestas, catálogos, archivos HYPO71, escaneos y tablas de estaciones, eventos, lecturas o capas; una tabla necesita un encabezado que nombre sus columnas. Añada un volcado en bruto en Registros, en Casetes.',
  ),
  sheetSkipped: problem(
    'sheet-skipped',
    'This sheet was left out: it is no table that Sootline knows, or the second of its kind. Save it as a file of its own to import it.',
    'Se omitió esta hoja: no es una tabla conocida, o es la segunda de su tipo. Guárdela como archivo aparte para importarla.',
  ),
  notFirstArrivals: (count: number) =>
    problem(
      'not-first-arrivals',
      `Rows left out because their phase is neither P nor S: ${count}.`,
      `Filas omitidas porque su fase no es P ni S: ${count}.`,
    ),
  notPhase: (written: string) =>
    problem(
      'not-phase',
      `${quoted(written)} is not a phase. Write P, S, Sp, coda or amplitude; for S−P, give both times and weight 9 on P.`,
      `${quoted(written)} no es una fase. Escriba P, S, Sp, coda o amplitud; para S−P, dé ambos tiempos y peso 9 en P.`,
    ),
  notWeightCode: (written: string) =>
    problem(
      'not-weight-code',
      `${quoted(written)} is not a weight code. Write 0 (best) to 4 (unused), or 9 if the clock is not trusted.`,
      `${quoted(written)} no es un código de peso. Escriba de 0 (mejor) a 4 (sin usar), o 9 si el reloj no es fiable.`,
    ),
  laterPhases: (count: number) =>
    problem(
      'later-phases',
      `Picks of later phases, such as PmP or Lg, were left out (${count}, the first here). Only first arrivals are located.`,
      `Se omitieron las lecturas de fases posteriores, como PmP o Lg (${count}, la primera aquí). Solo se localiza con primeras llegadas.`,
    ),
  ratioAsVs: (value: number) =>
    problem(
      'ratio-as-vs',
      `A Vs of ${value} km/s is very slow for this Vp. If it is Vp/Vs, name the column "vp_vs".`,
      `Una Vs de ${value} km/s es muy lenta para esta Vp. Si es Vp/Vs, llame "vp_vs" a la columna.`,
    ),
  unreadWeights: (title: string) =>
    problem(
      'unread-weights',
      `No column is named "weight", so every pick has code 0. If ${quoted(title)} holds HYPO71's weight codes, name it "weight".`,
      `Ninguna columna se llama "peso", así que toda lectura lleva código 0. Si ${quoted(title)} tiene los pesos de HYPO71, llámela "peso".`,
    ),
  overtaken: (count: number) =>
    problem(
      'later-branch',
      `Picks that follow another branch of their phase, as Pg follows Pn, were switched off (${count}, the first here). Only first arrivals are located.`,
      `Se desactivaron las lecturas que siguen a otra rama de su fase, como Pg a Pn (${count}, la primera aquí). Solo se localiza con primeras llegadas.`,
    ),
  stationTwice: (code: string, firstLine: number) =>
    problem(
      'station-twice',
      `Station ${code} is also on line ${firstLine}, with other values. Remove one, or add a column "from" with the date on which it moved.`,
      `La estación ${code} también está en la línea ${firstLine}, con otros valores. Quite una, o añada una columna "desde" con la fecha del traslado.`,
    ),
  noElevations: problem(
    'no-elevations',
    'No elevations were found, so the stations are taken to be at sea level. To give them, add a column elevation_m.',
    'No se encontraron elevaciones, así que las estaciones se toman al nivel del mar. Para darlas, añada una columna elevation_m.',
  ),
  noEventId: problem(
    'no-event-id',
    'This event has no id, though others do. Give it one.',
    'Este evento no tiene identificador, y otros sí. Dele uno.',
  ),
  eventTwice: (id: string, firstLine: number) =>
    problem(
      'event-twice',
      `Event ${id} is also on line ${firstLine}. Give each event an id of its own.`,
      `El evento ${id} también está en la línea ${firstLine}. Dé a cada evento su propio identificador.`,
    ),
  partialOrigin: (empty: string[]) =>
    problem(
      'partial-origin',
      `The origin has no ${empty.join(', ')}. Fill that in, or remove the row.`,
      `Al origen le falta ${empty.join(', ')}. Rellénelo o quite la fila.`,
    ),
  noVs: problem(
    'no-vs',
    'The layer has no Vs. Add a column vs_km_s or vp_vs.',
    'La capa no tiene Vs. Añada una columna vs_km_s o vp_vs.',
  ),
  repeatedTop: (topKm: number) =>
    problem(
      'repeated-top',
      `This layer begins at ${topKm} km, as does the one before it, which so has no thickness. Correct one of the tops, or remove that layer.`,
      `Esta capa empieza a ${topKm} km, igual que la anterior, que queda sin espesor. Corrija uno de los techos, o quite esa capa.`,
    ),
  noMagnitude: (written: string) =>
    problem(
      'no-magnitude',
      `${quoted(written)} was taken to mean that the event has no magnitude, here and below.`,
      `${quoted(written)} se tomó como que el evento no tiene magnitud, aquí y más abajo.`,
    ),
  emptyEvents: (count: number) =>
    problem(
      'empty-events',
      `Rows with no id, time or position are no events, and were left out (${count}, the first here).`,
      `Las filas sin identificador, hora ni posición no son eventos, y se omitieron (${count}, la primera aquí).`,
    ),
  weightsAsShares: problem(
    'weights-as-shares',
    'The weights are all 1.0 or 0.0, and were read as codes, of which 0 is the best. If 1.0 is full weight, write 0 for it, and 4 for 0.0.',
    'Todos los pesos son 1.0 o 0.0, y se leyeron como códigos, de los que 0 es el mejor. Si 1.0 es el peso completo, escriba 0 en su lugar, y 4 en el de 0.0.',
  ),
  channelsApart: (code: string, firstLine: number) =>
    problem(
      'channels-apart',
      `This channel of ${code} is not where that of line ${firstLine} is, whose position and elevation were taken. To take this one's, remove the other.`,
      `Este canal de ${code} no está donde el de la línea ${firstLine}, cuya posición y elevación se tomaron. Para tomar las de este, quite el otro.`,
    ),
  sharedCode: (code: string, firstLine: number) =>
    problem(
      'shared-code',
      `Another network has a station ${code} on line ${firstLine}, and Sootline knows a station by its code alone. Remove or rename one.`,
      `Otra red tiene una estación ${code} en la línea ${firstLine}, y Sootline conoce una estación solo por su código. Quite una o cámbiele el nombre.`,
    ),
};
