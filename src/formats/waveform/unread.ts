import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';
import { latin1 } from './fields';

const BY_OBSPY = text(
  'Convert it to miniSEED with ObsPy: obspy.read("FILE").write("FILE.mseed", format="MSEED").',
  'Conviértalo a miniSEED con ObsPy: obspy.read("ARCHIVO").write("ARCHIVO.mseed", format="MSEED").',
);
const BY_MAKER = text(
  "Export it as miniSEED or SEG-Y with the recorder's own software.",
  'Expórtelo como miniSEED o SEG-Y con el programa del registrador.',
);
const BY_WRITER = text(
  'If it is ASDF or PH5, write its traces as miniSEED with pyasdf or ph5toms.',
  'Si es ASDF o PH5, escriba sus trazas como miniSEED con pyasdf o ph5toms.',
);
const BY_UNPACKING = text(
  'Unpack it, with 7-Zip for example, and choose what it holds.',
  'Descomprímalo, por ejemplo con 7-Zip, y elija lo que contiene.',
);

/** Each pattern is tried on the first bytes in hexadecimal, or as letters. */
const UNREAD: readonly Readonly<{ name: string; hex?: RegExp; letters?: RegExp; way?: Text }>[] = [
  { name: 'GSE1', letters: /^(XW01|WID1)\s/ },
  { name: 'K-NET/KiK-net ASCII', letters: /^Origin Time +\d{4}\/.*\s+Lat\./ },
  { name: 'PDAS', letters: /^DATASET\s.*\s+FILE_TYPE\s/ },
  { name: 'Seismic Handler ASCII', letters: /^DELTA: .*\s+LENGTH: / },
  { name: 'Seismic Handler Q', letters: /^43981 \d/ },
  { name: 'CSS wfdisc', letters: /^\S.{15}[ \d-]{9,11}\.\d.{100,130} [a-gstu][0-48] .{100}/ },
  { name: 'WAV', letters: /^RIFF[^]{4}WAVE/ },
  { name: 'AH', hex: /^(00000006.{16}00000006.{16}00000008|0000044c0000)/ },
  { name: 'Nanometrics Y', hex: /^(49|4d)1f0000.{24}\1/ },
  { name: 'Fairfield RG16', hex: /^.{4}8058.{24}20.{50}0106/ },
  {
    name: 'SEG-D',
    hex: /^(\d{4}|ffff)80(15|22|24|36|38|42|44|48|58|80).{12}\d\d.[0-3]\d{8}/,
    way: BY_MAKER,
  },
  { name: 'HDF5', hex: /^894844460d0a1a0a/, way: BY_WRITER },
  { name: 'gzip', hex: /^1f8b08/, way: BY_UNPACKING },
  { name: 'bzip2', letters: /^BZh\d1AY&SY/, way: BY_UNPACKING },
];

/** For a format that is recognised and not read: its name, and how to convert it. */
export function unreadFormat(head: Uint8Array): Problem | null {
  const digits = Buffer.from(head.subarray(0, 64)).toString('hex');
  const words = latin1(head, 0, 512);
  const found = UNREAD.find(({ hex, letters }) => hex?.test(digits) ?? letters?.test(words));
  if (!found) return null;
  const { name, way = BY_OBSPY } = found;
  return problem(
    'unread-waveform-format',
    `Its format is ${name}, which Sootline does not read. ${way.en}`,
    `Su formato es ${name}, que Sootline no lee. ${way.es}`,
  );
}
