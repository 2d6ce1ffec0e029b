import { terms } from '#core/terms';
import { counted, text, verbatim, type Text } from '#core/text';

export const codings = {
  twosComplement: text("Two's complement", 'Complemento a dos'),
  offsetBinary: text('Offset binary', 'Binario desplazado'),
  signMagnitude: text('Sign and magnitude', 'Signo y magnitud'),
};

export const stampCodings = {
  none: text('None', 'No hay'),
  bcd: verbatim('BCD'),
  text: text('Letters', 'Caracteres'),
  seconds: text('Seconds since 1970', 'Segundos desde 1970'),
};

export const words = {
  preview: (count: number): Text =>
    count === 1
      ? text('Preview: 1 trigger', 'Vista previa: 1 disparo')
      : text(`Preview: ${count} triggers`, `Vista previa: ${count} disparos`),
  shownTrigger: text('Trigger shown', 'Disparo mostrado'),
  decoded: text('Samples as this layout reads them', 'Muestras según este formato'),
  raw: text('The dump as it is', 'El volcado tal cual'),
  firstBytes: text(
    'First bytes after the file header',
    'Primeros bytes tras la cabecera del archivo',
  ),
  firstLines: text('First lines', 'Primeras líneas'),
  unverified: text(
    "No maker's tape layout has been verified. Check the times and amplitudes against a record that you know.",
    'No se ha verificado el formato de cinta de ningún fabricante. Coteje horas y amplitudes con un registro conocido.',
  ),

  saved: text('Saved', 'Guardados'),
  saveAs: text('Save this layout…', 'Guardar este formato…'),
  name: terms.name,
  save: text('Save', 'Guardar'),

  dump: text('Dump', 'Volcado'),
  kind: text('Kind', 'Tipo'),
  binary: text('Binary', 'Binario'),
  text: text('Text', 'Texto'),
  rate: text('Sampling rate', 'Muestreo'),
  channels: text('Channels', 'Canales'),
  channelsHint: text(
    'A name for each word or column in order, ending in Z, N or E. A dash skips one.',
    'Un nombre por palabra o columna, en orden y terminado en Z, N o E. Un guion omite una.',
  ),
  headerLines: text('Header lines', 'Líneas de cabecera'),
  fileHeader: text('File header', 'Cabecera de archivo'),
  block: text('Block size', 'Tamaño de bloque'),
  blockHint: text(
    'With its header and trailer. Empty if the dump is one block.',
    'Con su cabecera y su cola. Vacío si el volcado es un solo bloque.',
  ),
  blockHeader: text('Block header', 'Cabecera de bloque'),
  blockTrailer: text('Block trailer', 'Cola de bloque'),
  interleaved: text('Channels take turns', 'Canales entrelazados'),
  interleavedHint: text(
    'Off if a block holds all of one channel, and then all of the next.',
    'Desactívelo si un bloque trae todo un canal, y luego todo el siguiente.',
  ),

  words: text('Words', 'Palabras'),
  width: text('Width', 'Ancho'),
  bits: (count: number): Text =>
    count === 12 ? text('12 bits, packed', '12 bits, compactos') : verbatim(`${count} bits`),
  byteOrder: text('Byte order', 'Orden de bytes'),
  highFirst: text('High byte first', 'Primero el alto'),
  lowFirst: text('Low byte first', 'Primero el bajo'),
  coding: text('Sign', 'Signo'),
  valueBits: text('Value bits', 'Bits del valor'),
  valueShift: text('Lowest value bit', 'Bit más bajo del valor'),
  gainBits: text('Gain bits', 'Bits de ganancia'),
  gainShift: text('Lowest gain bit', 'Bit más bajo de ganancia'),
  gainFactors: text('Factors', 'Factores'),
  gainFactorsHint: text(
    'What the value is multiplied by for each gain code from 0, such as 1 4 16 64.',
    'Por cuánto se multiplica el valor con cada código de ganancia desde el 0, como 1 4 16 64.',
  ),

  stamp: text('Time stamp', 'Marca de tiempo'),
  stampCoding: text('Written as', 'Escrita como'),
  stampOffset: text('Place in the block', 'Posición en el bloque'),
  pattern: text('Pattern', 'Patrón'),
  patternHint: text(
    'Y year, M month, D day, h hour, m minute, s second, f its fraction, ? any one character. Without M, D is the day of the year.',
    'Y año, M mes, D día, h hora, m minuto, s segundo, f su fracción, ? un carácter cualquiera. Sin M, D es el día del año.',
  ),
  triggerLength: text('Trigger length', 'Duración del disparo'),
  triggerLengthHint: text(
    'Cuts the dump evenly. Empty keeps it whole.',
    'Corta el volcado en partes iguales. Vacío lo deja entero.',
  ),
};

export const proposalWords = {
  propose: text('Propose a layout…', 'Proponer un formato…'),
  title: text('Proposed layouts', 'Formatos propuestos'),
  searching: text('Trying readings of the bytes…', 'Probando lecturas de los bytes…'),
  advice: text(
    "Choose the one that looks like ground motion, then correct it in the editor. Bytes do not tell the channels' names.",
    'Elija el que parezca movimiento del suelo, y corríjalo luego en el editor. Los bytes no dicen los nombres de los canales.',
  ),
  none: text(
    'No reading of these bytes looks like samples. The dump may be compressed, damaged or too short. You can still describe it in the editor.',
    'Ninguna lectura de estos bytes parece de muestras. El volcado puede estar comprimido, dañado o ser muy corto. Aún puede describirlo en el editor.',
  ),
  name: (index: number): Text =>
    index === 0
      ? text('Likeliest', 'Más probable')
      : text(`Alternative ${index}`, `Alternativa ${index}`),
  use: text('Use this layout', 'Usar este formato'),
  channels: (count: number): Text =>
    counted(count, text('channel', 'canal'), text('channels', 'canales')),
  oneAfterAnother: text('One after another', 'Uno tras otro'),
  blocks: (bytes: number): Text => text(`Blocks of ${bytes} B`, `Bloques de ${bytes} B`),
  value: (bits: number): Text => text(`Value of ${bits} bits`, `Valor de ${bits} bits`),
  gain: (bits: number): Text => text(`${bits}-bit gain`, `Ganancia de ${bits} bits`),
  timed: (rateHz: number, time: string): Text =>
    text(`${rateHz} Hz, from ${time}`, `${rateHz} Hz, desde ${time}`),
  noYear: text(
    'The stamps have no year: give it on the field card.',
    'Las marcas no tienen año: indíquelo en la ficha de campo.',
  ),
  noRate: text(
    'No time stamps give the sampling rate: type it in the editor.',
    'No hay marcas de tiempo que den el muestreo: escríbalo en el editor.',
  ),
};
