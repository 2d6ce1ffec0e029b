import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';
import { decodeHead } from './text/decode';

const HEAD_BYTES = 8192;

function byObspy(call: string, format: string): Text {
  const line = `obspy.${call}("FILE").write("out.xml", "${format}")`;
  return text(`Convert it with ObsPy: ${line}`, `Conviértalo con ObsPy: ${line}`);
}

const TO_QUAKEML = byObspy('read_events', 'QUAKEML');
const TO_STATIONXML = byObspy('read_inventory', 'STATIONXML');
const TO_POLES = text(
  'Copy its poles, zeros and constant into a SAC pole-zero file, in counts for one metre.',
  'Copie sus polos, ceros y constante a un archivo de polos y ceros de SAC, en cuentas por metro.',
);

function toTable(columns: string): Text {
  return text(
    `Copy its values into a table with the header "${columns}".`,
    `Copie sus valores a una tabla con el encabezado "${columns}".`,
  );
}

function instead(en: string, es = en): Text {
  return text(`Use ${en} instead.`, `Use en su lugar ${es}.`);
}

/** The name, what shows it, and how to get the same in a format that is read. */
const UNREAD: readonly [name: string, sign: RegExp, remedy: Text, asWhat?: Text][] = [
  ['CMTSOLUTION', /^event name:.*\n+time shift:/im, TO_QUAKEML],
  ['Global CMT NDK', /^CENTROID: +-?\d/im, TO_QUAKEML],
  ['NEIC PDE (mchedr)', /^HY\d{8} [ \d]{6}\.\d/, TO_QUAKEML],
  ['GSE2.0 BULLETIN', /^DATA_TYPE +BULLETIN(?! +(IMS|ISF))/im, TO_QUAKEML],
  ['Seismic Handler EVT', /^Event ID +:.*\n+Station code +:/im, TO_QUAKEML],
  ['F-net', /^Origin Time\((UT|JST)\)\s+Latitude/im, TO_QUAKEML],
  ['FOCMEC', /^.*for program Focmec/im, TO_QUAKEML],
  [
    'SCARDEC',
    /^\d{4}( +\d\d?){4}( +-?[\d.]+){3} *\n *[\d.]+ +[\d.]+E\+\d\d( +-?[\d.]+){7} *\n/,
    TO_QUAKEML,
  ],
  ['XML-SEED', /<xseed[\s>]/, TO_STATIONXML],
  ['ArcLink XML', /<(\w+:)?inventory\s[^>]*geofon[^>]*Inventory/, TO_STATIONXML],
  ['GSE1 (CAL1)', /^CAL1 /im, TO_POLES],
  ['CSS 3.0 (paz, fap, fir)', /^ *(theoretical|measured) +\d+ +\S+ +(paz|fap|fir)\b/im, TO_POLES],
  [
    'CSS 3.0 site',
    /^\S+ +(\d{7}|-1) +(\d{7}|-1)( +-?\d+\.\d{4,6}){3} /,
    toTable('station,latitude,longitude,elevation_km'),
  ],
  [
    'CSS 3.0 origin',
    /^( *-?\d+\.\d{4} ){3} *-?\d{6,10}\.\d{3,5}( +-?\d+){2} +\d{7} /,
    toTable('event,origin_time,latitude,longitude,depth_km'),
  ],
  [
    'GSE2 STATION',
    /^DATA_TYPE +(STATION|CHANNEL)\b/im,
    toTable('station,latitude,longitude,elevation_km'),
  ],
  [
    'KML',
    /^\s*<[^]{0,300}<kml[\s>]|^\s*<kml[\s>]/,
    text(
      'Convert its points with GDAL: ogr2ogr -f CSV -lco GEOMETRY=AS_XY out.csv FILE, and name X and Y longitude and latitude.',
      'Convierta sus puntos con GDAL: ogr2ogr -f CSV -lco GEOMETRY=AS_XY out.csv FILE, y llame a X e Y longitud y latitud.',
    ),
  ],
  [
    'NonLinLoc GTSRCE',
    /^(GTSRCE|LOCSRCE) +\S+ +(LATLON|XYZ)/im,
    toTable('station,latitude,longitude,elevation_km'),
  ],
  ['NonLinLoc LAYER', /^LAYER( +-?[\d.]+){7}/im, toTable('top_km,vp_km_s,vs_km_s')],
  [
    'HYPOINVERSE PRT',
    /^.? *HYPOINVERSE[^]{0,40}VERSION[^]{0,120}RUN ON/im,
    instead("the run's archive or summary file", 'el archivo ARC o SUM de la corrida'),
  ],
  [
    'hypoDD dt.ct, dt.cc',
    /^# +\d+ +\d+( +-?[\d.]+)? *\n *\S+( +-?[\d.]+){2,3} +[PS] *\n/i,
    instead('the phase file that ph2dt was given', 'el archivo de fases que recibió ph2dt'),
    text(' as a catalogue', ' como catálogo'),
  ],
];

/** Known formats of catalogues, responses and stations that are not read. */
export const UNREAD_FORMATS = UNREAD.map(([name, sign, remedy, asWhat = text('', '')]) => ({
  recognises: (bytes: Uint8Array) => sign.test(decodeHead(bytes.subarray(0, HEAD_BYTES)) ?? ''),
  refusal: problem(
    'format-not-read',
    `Its format is ${name}, which Sootline does not read${asWhat.en}. ${remedy.en}`,
    `Su formato es ${name}, que Sootline no lee${asWhat.es}. ${remedy.es}`,
  ),
}));

export function unreadFormat(bytes: Uint8Array): Problem | undefined {
  return UNREAD_FORMATS.find(({ recognises }) => recognises(bytes))?.refusal;
}
