import { Random } from '#core/random';
import { formatIso, parseIso } from '#core/time';
import { sampleTimeUs } from '#core/trace';

export const START_US = parseIso('1985-09-19T13:17:47.250Z');

/** A random walk whose steps range from a few counts to `largestStep`, so every width occurs. */
export function madeUpTrace({ count = 600, seed = 1, largestStep = 300, ...rest } = {}) {
  const random = new Random(seed);
  let [level, scale] = [0, 1];
  const samples = new Int32Array(count).map((_, index) => {
    if (index % 20 === 0) scale = largestStep ** random.uniform();
    return (level = Math.round(0.9 * level + random.uniform(-scale, scale)));
  });
  return { id: 'XX.CALE..EHZ', startUs: START_US, samplingRateHz: 100, samples, ...rest };
}

export function sourceOf(content, name = 'made-up') {
  return { name, bytes: typeof content === 'string' ? Buffer.from(content) : content };
}

/** A line with each text placed at its column, counted from 1. */
function card(width, fields) {
  const line = Buffer.alloc(width, ' ');
  for (const [column, words] of Object.entries(fields)) line.write(String(words), column - 1);
  return line;
}

/** These all hold a trace from `START_US` at 100 Hz. They are laid out from the formats' manuals. */
export function seisanFile(samples, { markerBytes = 4, isLittle = true, width = 4 } = {}) {
  const number = (value, bytes) => {
    const field = Buffer.alloc(bytes);
    field.writeIntLE(bytes === 1 ? (value << 24) >> 24 : value, 0, Math.min(bytes, 6));
    return isLittle ? field : field.reverse();
  };
  const header = card(1040, {
    1: 'CALE EH Z 85 262X 9X19 13 17 47.250  100.00',
    44: String(samples.length).padStart(7),
    77: width === 4 ? '4' : ' ',
  });
  const lines = Array.from({ length: 12 }, (_, index) => card(80, index ? {} : { 33: 1 }));
  const records = [
    ...lines,
    header,
    Buffer.concat([...samples].map((value) => number(value, width))),
  ];
  const most = markerBytes === 1 ? 128 : Infinity;
  const parts = markerBytes === 1 ? [Buffer.from('K')] : [];
  for (const record of records) {
    for (let at = 0; at < record.length; at += most) {
      const piece = record.subarray(at, at + most);
      parts.push(number(piece.length, markerBytes), piece, number(piece.length, markerBytes));
    }
  }
  return Buffer.concat(parts);
}

function sudsPart(type, length, fill, samples = []) {
  const part = Buffer.alloc(12 + length + 2 * samples.length);
  part.write('S6');
  part.writeInt16LE(type, 2);
  part.writeInt32LE(length, 4);
  part.writeInt32LE(2 * samples.length, 8);
  fill(part.subarray(12));
  samples.forEach((value, index) => part.writeInt16LE(value, 12 + length + 2 * index));
  return part;
}

export function sudsFile(samples) {
  const fill = (fields) => {
    fields.write('XX  CALE Z');
    fields.writeDoubleLE(START_US / 1e6, 12);
    fields.write('i', 22);
    fields.writeInt32LE(samples.length, 28);
    fields.writeFloatLE(100, 32);
  };
  return sudsPart(7, 64, fill, samples);
}

/** Two channels, the second the negative of the first, in blocks of 200 sweeps; the clock 2 s fast. */
export function multiplexedSudsFile(samples, skippedBlock = -1) {
  const parts = ['Z', 'N'].map((letter) =>
    sudsPart(5, 76, (fields) => fields.write(`XX  CALE ${letter}`)),
  );
  for (let block = 0; 200 * block < samples.length; block++) {
    const run = [...samples.subarray(200 * block, 200 * (block + 1))];
    const fill = (fields) => {
      fields.writeDoubleLE(START_US / 1e6 + 2 + 2 * block, 4);
      fields.writeInt16LE(2, 14);
      fields.writeFloatLE(100, 16);
      fields.write('i', 20);
      fields.writeInt32LE(200, 28);
    };
    if (block !== skippedBlock)
      parts.push(sudsPart(6, 32, fill, [...run, ...run.map((value) => -value)]));
  }
  return Buffer.concat([...parts, sudsPart(30, 32, (fields) => fields.writeDoubleLE(-2, 12))]);
}

export function gse2File(encoding, count, data, checksum) {
  const header = card(105, {
    1: 'WID2 1985/09/19 13:17:47.250 CALE  EHZ',
    45: encoding,
    49: String(count).padStart(8),
    58: ' 100.000000',
  });
  return `${header}\nSTA2 XX         18.07300 -102.75500 WGS-84       0.120 0.000\nDAT2\n${data}\nCHK2 ${checksum}\n`;
}

export function asaFile(samples, changes = {}) {
  const fields = {
    'CLAVE DE LA ESTACION': 'CALE',
    'COORDENADAS DE LA ESTACION': '18.073 LAT. N',
    '': '102.755 LONG. O',
    'NUMERO DE CANALES': '2',
    'ORIENTACION C1-C6 (rumbo;orientacion)': '/V/S45W',
    'VEL. DE MUESTREO, C1-C6 (muestras/s)': '/100/100',
    'FECHA DEL SISMO [GMT]': '1985/09/19',
    'HORA EPICENTRO (GMT)': '13:17:42.0',
    'HORA DE LA PRIMERA MUESTRA (GMT)': '13:17:47.25',
    'NUM. TOTAL DE MUESTRAS, C1-C6': `/${samples.length}/${samples.length}`,
    ...changes,
  };
  const ruler = '---------+'.repeat(8);
  return [
    'ARCHIVO ESTANDAR DE ACELERACION:',
    ...Object.entries(fields).map(([label, value]) => `${label.padEnd(39)}: ${value}`),
    'DATOS DE ACELERACION:',
    ruler,
    '   CANAL-1   CANAL-2',
    '         V      S45W',
    ruler,
    ...Array.from(samples, (value) => value.toFixed(4).padStart(10).repeat(2)),
    '',
  ].join('\r\n');
}

export function timeSeriesFile(trace, layout) {
  const stamp = (index) => formatIso(sampleTimeUs(trace, index), 6).slice(0, -1);
  const rows = Array.from(trace.samples, (value, index) =>
    layout === 'SLIST' ? value : `${stamp(index)}  ${value}`,
  );
  const heading = `TIMESERIES XX_CALE__EHZ_D, ${rows.length} samples, 100 sps, ${stamp(0)}, ${layout}, INTEGER, Counts`;
  return [heading, ...rows, ''].join('\n');
}

/** The same header and samples as a little-endian binary SAC file, as text. */
export function textSacFile(binary) {
  const rows = (from, to, write) => {
    const lines = [];
    for (let at = from; at < to; at += 20)
      lines.push(
        [0, 4, 8, 12, 16].flatMap((step) => (at + step < to ? write(at + step) : [])).join(''),
      );
    return lines;
  };
  const float = (at) => binary.readFloatLE(at).toPrecision(7).padStart(15);
  return [
    ...rows(0, 280, float),
    ...rows(280, 440, (at) => String(binary.readInt32LE(at)).padStart(10)),
    ...binary.toString('latin1', 440, 632).match(/.{24}/g),
    ...rows(632, binary.length, float),
    '',
  ].join('\n');
}
