// Made-up files of responses, written to their formats' specifications.

const pad = (value, width) => String(value).padStart(width, '0');
const real = (value, width = 12) => {
  const [digits, power] = Math.abs(value)
    .toExponential(width - 7)
    .split('e');
  return `${value < 0 ? '-' : '+'}${digits}E${power[0]}${pad(power.slice(1), 2)}`;
};
const blockette = (type, body) => pad(type, 3) + pad(body.length + 7, 4) + body;
const roots = (list) =>
  pad(list.length, 3) +
  list.map((root) => [...root, 0, 0].map((one) => real(one)).join('')).join('');

/** A 1 Hz geophone, damped 0.7, of 200 V/(m/s), on a digitiser of 400,000 counts a volt. */
export const GEOPHONE = {
  poles: [
    [-4.39823, 4.48709],
    [-4.39823, -4.48709],
  ],
  countsPerMS: 8e7,
};

/** Its closed form: counts for 1 m/s, and the phase in radians. */
export function geophoneAt(hz: number) {
  const [re, im] = [1 - hz ** 2, 1.4 * hz];
  return {
    size: (GEOPHONE.countsPerMS * hz ** 2) / Math.hypot(re, im),
    phaseRad: Math.PI - Math.atan2(im, re),
  };
}

function records(type, content, recordBytes) {
  const bodies = content.match(new RegExp(`.{1,${recordBytes - 8}}`, 'gs'));
  return bodies.map((body, at) => `${type}${at > 0 ? '*' : ' '}${body.padEnd(recordBytes - 8)}`);
}

/**
 * Stations ALFA and BRAV, each with the geophone and a filter of [¼, ½, ¼] at 200 Hz, which is
 * listed by its first half in two blockettes. BRAV takes its stages from the dictionary.
 */
export function dataless(recordBytes = 512) {
  // Normalised at 10 Hz, where the bare shape is 1.00015.
  const sensor = `001002${real(0.99985)}${real(10)}${roots([
    [0, 0],
    [0, 0],
  ])}${roots(GEOPHONE.poles)}`;
  const gain = (value, hz) => `${real(value)}${real(hz)}00`;
  const decimation = (factor) => `2.0000E+02${pad(factor, 5)}00000+0.0000E+00+0.0000E+00`;
  const filter = (term) => `FIR~B0030030001${real(term, 14)}`;
  const later = [
    blockette(54, 'D0200200300000000'),
    blockette(57, `02${decimation(1)}`),
    blockette(58, `02${gain(4e5, 0)}`),
  ].join('');
  const last =
    blockette(57, `03${decimation(2)}`) +
    blockette(58, `03${gain(1, 0)}`) +
    blockette(58, `00${gain(7.8e7, 10)}`);
  const station = (code, position, stages) =>
    blockette(50, `${code.padEnd(5)}${position}0001000Made up~0013210102015,001~~NXX`) +
    blockette(
      52,
      `00HHZ0000001~001002${position}000.0000.0-90.00001121.0000E+020.0000E+000000CG~2015,032,10:30:00.0000~~N`,
    ) +
    stages;
  const dictionary = [
    blockette(33, '001Made-up geophone~'),
    ...['M/S', 'V', 'COUNTS'].map((unit, at) => blockette(34, `${pad(at + 1, 3)}${unit}~~`)),
    blockette(43, `0001SENSOR~A${sensor}`),
    blockette(48, `0002GAIN~${gain(200.03, 10)}`),
    ...[0.25, 0.5].map((term) => blockette(41, `0003${filter(term)}`)),
  ];
  const alfa = [
    blockette(53, `A01${sensor}`),
    blockette(58, `01${gain(200.03, 10)}`),
    later,
    ...[0.25, 0.5].map((term) => blockette(61, `03${filter(term)}`)),
  ];
  const brav = [blockette(60, '01010200010002'), later, blockette(60, '0103010003')];
  const all = [
    ...records(
      'V',
      blockette(10, `02.4${pad(Math.log2(recordBytes), 2)}2015,001~~2020,001~Made up~~`),
      recordBytes,
    ),
    ...records('A', dictionary.join(''), recordBytes),
    ...records(
      'S',
      station('ALFA', '+17.050000-099.500000+0850.0', alfa.join('') + last),
      recordBytes,
    ),
    ...records(
      'S',
      station('BRAV', '+17.250000-099.900000+0120.0', brav.join('') + last),
      recordBytes,
    ),
  ];
  return Buffer.from(all.map((record, at) => pad(at + 1, 6) + record).join(''), 'latin1');
}

/** The geophone in nm of displacement: `calib` is 1e9 / (2π × 8e7 / 1.4) nm a count at 1 s. */
export const GSE_CAL = `CAL2 ALFA  HHZ      MADEUP   0.28E+01      1.  100.00000 2013/ 1/17 10:54
 (made up)
PAZ2  1 V  0.20000000E-06                 2   3 Laplace transform
 -0.43982297E+01  0.44870918E+01
 -0.43982297E+01 -0.44870918E+01
  0.00000000E+00  0.00000000E+00
  0.00000000E+00  0.00000000E+00
  0.00000000E+00  0.00000000E+00
DIG2  2  0.40000000E+06   200.00000 Made up
FIR2  3   0.10E+01    2    0.005 B    2
  2.50000000E-01  5.00000000E-01
`;

export function seisanCal(form: string, lines: string[], component = 'SH Z') {
  const header = `ALFA ${component}113  17  1 17 10 54  0.000                 17.0500  -99.5000   850  ${form}`;
  return `${[header, 'Made up', ...lines].join('\n')}\n`;
}

export function stationXml(stations: string) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.1"><Source>Made up</Source>
<Network code="XX">${stations}</Network></FDSNStationXML>`;
}

export function xmlStation(code, [latitude, longitude, elevation], dates = '', channels = '') {
  return `<Station code="${code}" ${dates}><Latitude>${latitude}</Latitude><Longitude>${longitude}</Longitude><Elevation>${elevation}</Elevation>${channels}</Station>`;
}

export const XML_CHANNEL = `<Channel code="HHZ" locationCode=""><Depth>0</Depth><Response><InstrumentSensitivity>
<Value>6e8</Value><Frequency>1</Frequency><InputUnits><Name>M/S</Name></InputUnits></InstrumentSensitivity></Response></Channel>`;

export const SEISCOMP_INVENTORY = `<?xml version="1.0" encoding="UTF-8"?>
<seiscomp xmlns="http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/0.11" version="0.11"><Inventory>
<sensor publicID="s" response="paz"><description>Made up</description><unit>M/S</unit></sensor>
<datalogger publicID="d"><gain>400000</gain><decimation sampleRateNumerator="100" sampleRateDenominator="1"><digitalFilterChain>fir</digitalFilterChain></decimation></datalogger>
<responsePAZ publicID="paz"><type>A</type><gain>200.03</gain><gainFrequency>10</gainFrequency><normalizationFactor>0.99985</normalizationFactor><normalizationFrequency>10</normalizationFrequency>
<zeros>(0,0) (0,0)</zeros><poles>(-4.39823,4.48709) (-4.39823,-4.48709)</poles></responsePAZ>
<responseFIR publicID="fir"><gain>1</gain><decimationFactor>2</decimationFactor><correction>1</correction><symmetry>B</symmetry><coefficients>0.25 0.5</coefficients></responseFIR>
<network code="XX"><station code="ALFA"><start>2015-01-01T00:00:00.0000Z</start><latitude>17.05</latitude><longitude>-99.5</longitude><elevation>850</elevation>
<sensorLocation code="00"><stream code="HHZ" datalogger="d" sensor="s"><start>2015-02-01T10:30:00.0000Z</start><sampleRateNumerator>100</sampleRateNumerator><sampleRateDenominator>1</sampleRateDenominator>
<gain>7.8e7</gain><gainFrequency>10</gainFrequency><gainUnit>M/S</gainUnit></stream></sensorLocation></station></network>
</Inventory></seiscomp>
`;
