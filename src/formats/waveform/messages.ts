import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

const COPY_AGAIN = text(
  'Copy the file again from its source if you can.',
  'Si puede, vuelva a copiar el archivo desde su origen.',
);

function loss(code: string, en: string, es: string): Problem {
  return problem(code, `${en} ${COPY_AGAIN.en}`, `${es} ${COPY_AGAIN.es}`);
}

/** Why a miniSEED record was left out. */
export const recordFaults = {
  cutShort: text('the file ends inside it', 'el archivo termina dentro de él'),
  checksum: text('its CRC does not match', 'su CRC no coincide'),
  tooFewSamples: text(
    'it holds fewer samples than it declares',
    'tiene menos muestras de las que declara',
  ),
  lastSample: text(
    'its last sample fails the Steim check',
    'su última muestra no pasa la comprobación de Steim',
  ),
};

export const fieldNames = {
  time: text('start time', 'hora de inicio'),
  rate: text('sampling rate', 'frecuencia de muestreo'),
  count: text('number of samples', 'número de muestras'),
  channel: text('channel number', 'número de canal'),
  channels: text('number of channels', 'número de canales'),
};

export const problems = {
  unknownFormat: problem(
    'unknown-waveform-format',
    'It is not a waveform file that Sootline knows. Convert it to miniSEED or SAC, with ObsPy or the program that wrote it.',
    'No es un archivo de formas de onda que Sootline conozca. Conviértalo a miniSEED o SAC, con ObsPy o con el programa que lo escribió.',
  ),
  noSamples: problem(
    'no-samples',
    'It holds headers but no samples. Check that it is the data file and was copied whole. Dataless SEED holds responses and stations, and is imported as those.',
    'Tiene encabezados pero ninguna muestra. Compruebe que es el archivo de datos y que se copió entero. Un SEED dataless tiene respuestas y estaciones, y se importa como tales.',
  ),
  moreWarnings: (count: number): Problem =>
    problem(
      'more-warnings',
      `${count} more warnings about this file are not listed.`,
      `Hay ${count} avisos más sobre este archivo que no se muestran.`,
    ),
  skippedBytes: (offset: number, count: number): Problem =>
    loss(
      'skipped-bytes',
      `${count} bytes from byte ${offset} are not a sound record and were left out, with any samples in them.`,
      `${count} bytes a partir del byte ${offset} no son un registro válido y se omitieron, con las muestras que tuvieran.`,
    ),
  lostRecord: (id: string, time: string, count: number, offset: number, fault: Text): Problem =>
    loss(
      'lost-record',
      `${count} samples of ${id} from ${time} are lost: the record at byte ${offset} was left out because ${fault.en}.`,
      `Se pierden ${count} muestras de ${id} desde ${time}: se omitió el registro del byte ${offset} porque ${fault.es}.`,
    ),
  unknownEncoding: (id: string, encoding: string): Problem =>
    problem(
      'unknown-encoding',
      `Samples of ${id} are in encoding ${encoding}, which Sootline cannot read, and were left out. Convert the file with the program that wrote it.`,
      `Hay muestras de ${id} con la codificación ${encoding}, que Sootline no lee, y se omitieron. Convierta el archivo con el programa que lo escribió.`,
    ),
  uncheckedSteim: (id: string): Problem =>
    problem(
      'unchecked-steim',
      `The records of ${id} lack Steim's check value, so damage would go unnoticed. Look the trace over.`,
      `A los registros de ${id} les falta el valor de control de Steim, así que un daño pasaría inadvertido. Revise la traza.`,
    ),
  drift: (id: string, driftMs: string): Problem =>
    problem(
      'time-stamps-drift',
      `The time stamps of ${id} drift up to ${driftMs} ms from its sampling rate. For exact times, read a short window instead of the whole file.`,
      `Las marcas de tiempo de ${id} se apartan hasta ${driftMs} ms de su frecuencia de muestreo. Para tiempos exactos, lea una ventana corta y no el archivo entero.`,
    ),
  cutShort: (id: string, found: number, declared: number): Problem =>
    loss(
      'trace-cut-short',
      `${id} has ${found} of its ${declared} samples; the rest are lost.`,
      `${id} tiene ${found} de sus ${declared} muestras; las demás se perdieron.`,
    ),
  extraSamples: (id: string, found: number, declared: number): Problem =>
    problem(
      'extra-samples',
      `${id} has ${found} samples where its header says ${declared}. All were kept.`,
      `${id} tiene ${found} muestras y su encabezado dice ${declared}. Se conservaron todas.`,
    ),
  missingChannels: (found: number, declared: number): Problem =>
    loss(
      'missing-channels',
      `Only ${found} of its ${declared} channels could be read.`,
      `Solo se pudieron leer ${found} de sus ${declared} canales.`,
    ),
  badField: (id: string, field: Text): Problem =>
    problem(
      'bad-waveform-header',
      `The header of ${id} has no valid ${field.en}, so its samples were left out. Correct the header, or copy the file again.`,
      `En el encabezado de ${id} no es válido el campo «${field.es}», y se omitieron sus muestras. Corrija el encabezado o vuelva a copiar el archivo.`,
    ),
  badSample: (id: string, written: string): Problem =>
    problem(
      'bad-sample',
      `"${written.slice(0, 40)}" is not a sample of ${id}, which loses what was written there. Correct the line.`,
      `"${written.slice(0, 40)}" no es una muestra de ${id}, que pierde lo escrito ahí. Corrija la línea.`,
    ),
  notNumbers: (id: string, count: number): Problem =>
    problem(
      'samples-not-numbers',
      `${count} samples of ${id} are missing or not finite, and are treated as gaps.`,
      `${count} muestras de ${id} faltan o no son finitas, y se tratan como huecos.`,
    ),
  noAbsoluteTime: problem(
    'no-absolute-time',
    'It has no date and time, so its samples are counted from 1970-01-01. Only intervals, such as S−P, can be used.',
    'No tiene fecha ni hora, así que sus muestras se cuentan desde 1970-01-01. Solo sirven los intervalos, como S−P.',
  ),
  notEvenlySampled: problem(
    'not-a-time-series',
    'It holds a spectrum or unevenly spaced points. Save it as an evenly sampled time series.',
    'Contiene un espectro o puntos a intervalos desiguales. Guárdelo como serie de tiempo de muestreo uniforme.',
  ),
  wrongChecksum: (id: string): Problem =>
    problem(
      'wrong-checksum',
      `The checksum of ${id} is missing or does not match. Its samples were kept, since old programs wrote wrong sums; look the trace over for steps and ramps.`,
      `La suma de control de ${id} falta o no coincide. Se conservaron sus muestras, pues había programas que la calculaban mal; revise si la traza tiene saltos o rampas.`,
    ),
  gainNotApplied: (id: string, gain: number): Problem =>
    problem(
      'gain-not-applied',
      `The samples of ${id} are given as stored. Its header says to multiply them by ${gain}: include that in the response.`,
      `Las muestras de ${id} se dan tal como están guardadas. Su encabezado pide multiplicarlas por ${gain}: inclúyalo en la respuesta.`,
    ),
  codesShortened: (id: string, written: string, format: string): Problem =>
    problem(
      'codes-shortened',
      `${format} cannot hold the name ${id}, which was written as ${written}. Use miniSEED 3 or CSV to keep it.`,
      `${format} no admite el nombre ${id}, que se escribió como ${written}. Use miniSEED 3 o CSV para conservarlo.`,
    ),
  rateRounded: (id: string, format: string, errorUs: number): Problem =>
    problem(
      'rate-rounded',
      `${format} rounds the sampling rate of ${id}, which moves its last sample by ${errorUs} µs. Use miniSEED 3 or CSV to keep it.`,
      `${format} redondea la frecuencia de muestreo de ${id}, lo que desplaza su última muestra ${errorUs} µs. Use miniSEED 3 o CSV para conservarla.`,
    ),
  samplesRounded: (id: string): Problem =>
    problem(
      'samples-rounded',
      `SAC keeps about seven digits, so samples of ${id} were rounded. Use miniSEED or CSV to keep them.`,
      `SAC guarda unas siete cifras, así que se redondearon muestras de ${id}. Use miniSEED o CSV para conservarlas.`,
    ),
  unknownState: (word: string): Problem =>
    problem(
      'unknown-paper-state',
      `The column "paper" has "${word.slice(0, 40)}", so the sample is taken as unsure. Write sure, unsure or unseen.`,
      `La columna "paper" dice "${word.slice(0, 40)}", así que la muestra se toma por dudosa. Escriba sure, unsure o unseen.`,
    ),
  maskInFlags: (id: string, count: number): Problem =>
    problem(
      'mask-in-flags',
      `${id} was traced from paper, and its unsure stretches (${count}) carry miniSEED's "glitches" flag. Sootline reads it, but most programs do not: give them the table of unsure stretches too.`,
      `${id} se trazó del papel, y sus tramos dudosos (${count}) llevan la bandera «glitches» de miniSEED. Sootline la lee, pero casi ningún otro programa: déles también la tabla de tramos dudosos.`,
    ),
  maskInMarkers: (id: string, count: number): Problem =>
    problem(
      'mask-in-markers',
      `${id} was traced from paper, and its unsure stretches (${count}) lie between pairs of SAC's markers T0 to T9. Sootline reads them so, but other programs do not: give them the table of unsure stretches too.`,
      `${id} se trazó del papel, y sus tramos dudosos (${count}) quedan entre pares de los marcadores T0 a T9 de SAC. Sootline los lee así, pero otros programas no: déles también la tabla de tramos dudosos.`,
    ),
  maskCoarsened: (id: string, most: number): Problem =>
    problem(
      'mask-coarsened',
      `SAC has room for ${most} unsure stretches, so the nearest of ${id} were joined, with the sure time between them. Use miniSEED to keep each one.`,
      `SAC admite ${most} tramos dudosos, así que los más cercanos de ${id} se unieron, con el tiempo seguro entre ellos. Use miniSEED para conservar cada uno.`,
    ),
  sacHoldsOneTrace: (count: number): Problem =>
    problem(
      'sac-holds-one-trace',
      `A SAC file holds one trace, and there are ${count}. Write miniSEED or CSV instead.`,
      `Un archivo SAC contiene una sola traza, y hay ${count}. Escriba miniSEED o CSV.`,
    ),
  tooManySamples: (limit: number): Problem =>
    problem(
      'too-many-samples',
      `That is more than the limit of ${limit} samples. Take a shorter stretch of time.`,
      `Eso supera el límite de ${limit} muestras. Tome un intervalo más corto.`,
    ),
};
