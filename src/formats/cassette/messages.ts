import { problem } from '#core/problem';

const atByte = (offset: number | null): [string, string] =>
  offset === null ? ['', ''] : [` at byte ${offset}`, ` del byte ${offset}`];

export const problems = {
  badPattern: problem(
    'bad-stamp-pattern',
    "The time stamp's pattern needs a day (D), an hour (h) and a minute (m), each once. Write it like YYDDDhhmmssff.",
    'El patrón de la marca de tiempo necesita día (D), hora (h) y minuto (m), una vez cada uno. Escríbalo como YYDDDhhmmssff.',
  ),
  noYear: problem(
    'stamp-without-year',
    'The time stamps have no year. Give it on the field card.',
    'Las marcas de tiempo no tienen año. Indíquelo en la ficha de campo.',
  ),
  badChannels: problem(
    'bad-layout-channels',
    'Name at least one channel, and each only once. A dash skips a word or column.',
    'Nombre al menos un canal, y cada uno una sola vez. Un guion omite una palabra o columna.',
  ),
  noRoom: problem(
    'no-room-for-samples',
    'The headers leave no room for one sample of each channel. Make them smaller, or the block larger.',
    'Las cabeceras no dejan sitio para una muestra de cada canal. Redúzcalas, o agrande el bloque.',
  ),
  stampOutside: problem(
    'stamp-outside-block',
    'The time stamp runs past the end of the block. Correct its place or its pattern.',
    'La marca de tiempo rebasa el final del bloque. Corrija su posición o su patrón.',
  ),
  bitsOutside: (wordBits: number) =>
    problem(
      'bits-outside-word',
      `The value and the gain code must lie within the word's ${wordBits} bits, without overlapping. Correct their widths or lowest bits.`,
      `El valor y el código de ganancia deben caber en los ${wordBits} bits de la palabra, sin solaparse. Corrija su ancho o su bit más bajo.`,
    ),
  gainFactors: (bits: number) =>
    problem(
      'gain-factors',
      `A gain code of ${bits} bits needs ${2 ** bits} factors. List one for each code, from 0.`,
      `Un código de ganancia de ${bits} bits necesita ${2 ** bits} factores. Escriba uno por código, desde el 0.`,
    ),
  tooManyBlocks: (most: number) =>
    problem(
      'too-many-blocks',
      `This layout gives more than ${most} blocks. Check the block's size.`,
      `Este formato da más de ${most} bloques. Revise el tamaño del bloque.`,
    ),
  tooManyTriggers: (most: number) =>
    problem(
      'too-many-triggers',
      `This layout gives more than ${most} triggers. Check the sampling rate, the block's size and the time stamp.`,
      `Este formato da más de ${most} disparos. Revise el muestreo, el tamaño del bloque y la marca de tiempo.`,
    ),
  spareBytes: (count: number) =>
    problem(
      'spare-bytes',
      `A block ends with ${count} bytes that make no whole frame; they are skipped. Check the sizes and the number of channels.`,
      `Un bloque termina con ${count} bytes que no forman una trama entera; se omiten. Revise los tamaños y el número de canales.`,
    ),
  cutShort: (offset: number, lostFrames: number) =>
    problem(
      'dump-cut-short',
      `The last block, at byte ${offset}, is cut short: ${lostFrames} samples of each channel are missing. If the dump is whole, check the sizes.`,
      `El último bloque, en el byte ${offset}, está incompleto: faltan ${lostFrames} muestras de cada canal. Si el volcado está entero, revise los tamaños.`,
    ),
  outOfStep: (from: number, to: number) =>
    problem(
      'dump-out-of-step',
      `Bytes were lost or added between byte ${from} and byte ${to}, so that stretch is left out. Reading goes on from the next sound time stamp. If this repeats, check the block's size.`,
      `Faltan o sobran bytes entre el byte ${from} y el ${to}, así que se omite ese tramo. La lectura sigue desde la siguiente marca de tiempo válida. Si se repite, revise el tamaño del bloque.`,
    ),
  noStamps: problem(
    'no-stamps-found',
    'No time stamp could be read. Check its pattern and its place, or say that there is none.',
    'No se pudo leer ninguna marca de tiempo. Revise su patrón y su posición, o indique que no hay.',
  ),
  stampBridged: (offset: number | null) =>
    problem(
      'stamp-bridged',
      `The time stamp${atByte(offset)[0]} is damaged. Its block is timed by those on both sides, which agree.`,
      `La marca de tiempo${atByte(offset)[1]} está dañada. Su bloque se fecha con los de ambos lados, que concuerdan.`,
    ),
  stampLost: (offset: number | null) =>
    problem(
      'stamp-lost',
      `The time stamp${atByte(offset)[0]} cannot be read. What follows is kept as a trigger without time control.`,
      `La marca de tiempo${atByte(offset)[1]} es ilegible. Lo que sigue se conserva como un disparo sin control de tiempo.`,
    ),
  remark: problem(
    'dump-remark',
    'This line, and any like it, is not a row of samples and is skipped. If it should be, check the channels; if it is a time stamp, the pattern.',
    'Esta línea, y las que se le parezcan, no es una fila de muestras y se omite. Si debería serlo, revise los canales; si es una marca de tiempo, el patrón.',
  ),
  badLine: (columns: number, lostFrames: number) =>
    problem(
      'bad-dump-line',
      `Expected ${columns} numbers, or a multiple of that. The line is left as a gap of ${lostFrames} in each channel. Check the columns and the header lines.`,
      `Se esperaban ${columns} números, o un múltiplo. La línea queda como un hueco de ${lostFrames} en cada canal. Revise las columnas y las líneas de cabecera.`,
    ),
  noSamples: problem(
    'dump-without-samples',
    'This layout finds no samples. Check whether the dump is binary or text, and the size of its header.',
    'Este formato no encuentra muestras. Compruebe si el volcado es binario o de texto, y el tamaño de su cabecera.',
  ),
};
