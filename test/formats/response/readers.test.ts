import { describe, expect, test } from 'vitest';
import { modulus, phaseRad } from '#core/complex';
import { attempt } from '#core/problem';
import { evaluateResponse } from '#core/response';
import { parseIso } from '#core/time';
import { readResponses } from '#formats/response/read';
import { sourceOf } from '#test/made-up-waveforms';
import { mutations } from '#test/mutations';

/** A made-up 1 Hz geophone damped 0.6, of 4e8 counts per m/s, then the filter (1, 2, 1) / 4. */
const [RE, IM] = [-0.6 * 2 * Math.PI, 0.8 * 2 * Math.PI];
const expected = (hz) => (4e8 * hz ** 2) / Math.hypot(1 - hz ** 2, 1.2 * hz);
const filterGain = (hz) => Math.cos((Math.PI * hz) / 200) ** 2;
const GAIN = expected(5) / 4e6;

const root = (name, re, im) => `<${name}><Real>${re}</Real><Imaginary>${im}</Imaginary></${name}>`;
const XML = `<?xml version="1.0"?>
<FDSNStationXML><Network code="XX"><Station code="CALE">
<Channel code="EHZ" locationCode="" startDate="1985-09-23T20:31:00" endDate="2599-12-31T23:59:59">
<Azimuth>0</Azimuth><Dip>-90</Dip><Response>
<InstrumentSensitivity><Value>4e8</Value><Frequency>10</Frequency></InstrumentSensitivity>
<Stage number="1"><PolesZeros><InputUnits><Name>m/s</Name></InputUnits>
<PzTransferFunctionType>LAPLACE (HERTZ)</PzTransferFunctionType>
<NormalizationFactor>1</NormalizationFactor><NormalizationFrequency>5</NormalizationFrequency>
${root('Zero', 0, 0).repeat(2)}${root('Pole', -0.6, 0.8)}${root('Pole', -0.6, -0.8)}
</PolesZeros><StageGain><Value>${GAIN}</Value><Frequency>5</Frequency></StageGain></Stage>
<Stage number="2"><FIR><Symmetry>ODD</Symmetry>
<NumeratorCoefficient i="1">0.25</NumeratorCoefficient><NumeratorCoefficient>0.5</NumeratorCoefficient></FIR>
<Decimation><InputSampleRate>200</InputSampleRate><Factor>2</Factor></Decimation>
<StageGain><Value>4e6</Value><Frequency>0</Frequency></StageGain></Stage>
</Response></Channel></Station></Network></FDSNStationXML>
`;

const RESP = `# made up
B050F03 Station: CALE
B050F16 Network: XX
B052F03 Location: ??
B052F04 Channel: EHZ
B052F22 Start date: 1985,266,20:31:00.0000
B052F23 End date: No Ending Time
B053F03 Transfer function type: A
B053F04 Stage sequence number: 1
B053F05 Response in units lookup: M/S - Velocity
B053F07 A0 normalization factor: 1
B053F08 Normalization frequency: 5
B053F09 Number of zeroes: 2
B053F14 Number of poles: 2
B053F10-13 0 0 0 0 0
B053F10-13 1 0 0 0 0
B053F15-18 0 ${RE} ${IM} 0 0
B053F15-18 1 ${RE} ${-IM} 0 0
B058F03 Stage sequence number: 1
B058F04 Gain: ${GAIN}
B058F05 Frequency of gain: 5 HZ
B061F03 Stage sequence number: 2
B061F05 Symmetry type: B
B061F08 Number of numerators: 2
B061F09 0 0.25
B061F09 1 0.5
B057F03 Stage sequence number: 2
B057F04 Input sample rate: 200
B057F05 Decimation factor: 2
B058F03 Stage sequence number: 2
B058F04 Gain: 4e6
B058F05 Frequency of gain: 0 HZ
B058F03 Stage sequence number: 0
B058F04 Sensitivity: 4e8
B058F05 Frequency of sensitivity: 10 HZ
`;

const ROOTS = `ZEROS 3\nPOLES 2\n${RE} ${IM}\n${RE} ${-IM}\nCONSTANT 4e8\n`;
const SAC = `* NETWORK   (KNETWK): XX\n* STATION    (KSTNM): CALE\n* LOCATION   (KHOLE): --
* CHANNEL   (KCMPNM): EHZ\n* START : 1985-09-23T20:31:00\n${ROOTS}`;

const read = (content, name) => readResponses(sourceOf(content, name));
const amplitude = (content, hz) =>
  modulus(evaluateResponse(read(content).responses[0], hz, 'velocity'));

describe.each([
  ['stationxml', XML, filterGain],
  ['resp', RESP, filterGain],
  ['sacpz', SAC, () => 1],
])('%s', (format, content, digital) => {
  test('gives the closed form, with its channel and epoch', () => {
    const found = read(content);
    const epoch = { id: 'XX.CALE..EHZ', startUs: parseIso('1985-09-23T20:31'), endUs: null };
    expect(found).toMatchObject({ format, warnings: [], responses: [epoch] });
    for (const hz of [0.1, 1, 10, 40])
      expect(amplitude(content, hz) / expected(hz) / digital(hz)).toBeCloseTo(1, 9);
    expect(phaseRad(evaluateResponse(found.responses[0], 1, 'velocity'))).toBeCloseTo(
      Math.PI / 2,
      9,
    );
  });

  test('reads the same from UTF-16 with Windows line ends', () => {
    expect(read(Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(
      read(content),
    );
  });

  test('cut short, is refused', () => {
    expect(() => read(content.slice(0, 0.72 * content.length))).toThrow(/^made-up, line \d+/);
  });

  test('damaged at random, is refused or gives finite numbers', () => {
    const found = [...mutations(Buffer.from(content), 300, 5)].flatMap(
      (bytes) => attempt(() => read(bytes)).value?.responses ?? [],
    );
    expect(found.length).toBeGreaterThan(10);
    for (const response of found)
      expect(modulus(evaluateResponse(response, 2))).toBeLessThan(Infinity);
  });
});

test('units other than metres are converted, and what is not motion is refused', () => {
  expect(amplitude(XML.replace('m/s', 'nm/s'), 5) / amplitude(XML, 5)).toBeCloseTo(1e9, 3);
  expect(read(XML.replace('m/s', 'M/S**2')).responses[0].motion).toBe('acceleration');
  expect(() => read(XML.replace('m/s', 'Pa'))).toThrow(/"Pa", is not ground motion/);
});

test('a stated sensitivity that the stages contradict is reported', () => {
  const ratio = ((expected(10) * filterGain(10)) / 8e8).toFixed(3);
  expect(read(XML.replace('4e8', '8e8')).warnings[0].text.en).toContain(`${ratio} times`);
});

test('a stage without a gain is scaled to the stated sensitivity', () => {
  expect(amplitude(XML.replace('<Value>4e6</Value>', ''), 10) / 4e8).toBeCloseTo(1, 9);
});

test('a file may hold many epochs', () => {
  for (const content of [RESP, SAC]) {
    const { responses } = read(content + content.replace('1985', '1986'));
    expect(responses.map(({ startUs }) => startUs)).toEqual(
      ['1985', '1986'].map((year) => parseIso(`${year}-09-23T20:31`)),
    );
  }
});

test('a pole-zero file without comments is known by its name', () => {
  const names = ['pz/SAC_PZs_XX_CALE_EHZ_00_1985.266', 'SACPZ.XX.CALE.--.EHZ', 'geophone.pz'];
  expect(names.map((name) => read(ROOTS, name).responses[0].id)).toEqual([
    'XX.CALE.00.EHZ',
    'XX.CALE..EHZ',
    null,
  ]);
});

test('a digital stage that states no rate takes that of the stage before it', () => {
  const third = `<Stage number="3"><FIR><Symmetry>NONE</Symmetry>
${'<NumeratorCoefficient>0.5</NumeratorCoefficient>'.repeat(2)}</FIR>
<StageGain><Value>1</Value><Frequency>0</Frequency></StageGain></Stage></Response>`;
  const [shorter, longer] = [XML, XML.replace('</Response>', third)].map((xml) =>
    modulus(evaluateResponse(read(xml).responses[0], 20)),
  );
  expect(longer / shorter).toBeCloseTo(Math.cos((Math.PI * 20) / 100), 9);
});

test('a RESP file may give the whole instrument as stage 0', () => {
  const alone = RESP.slice(0, RESP.indexOf('B061F03')).replaceAll('number: 1', 'number: 0');
  expect(amplitude(alone, 5) / GAIN).toBeCloseTo(expected(5) / 4e8, 9);
});

describe('a tabulated stage', () => {
  /** 1e6 f² counts per metre, with a phase that passes 180 degrees. */
  const points = [
    [1, 1, 170],
    [4, 16, -170],
    [16, 256, -150],
  ];
  const elements = points.map(
    ([hz, size, phase]) =>
      `<ResponseListElement><Frequency>${hz}</Frequency><Amplitude>${size}</Amplitude><Phase>${phase}</Phase></ResponseListElement>`,
  );
  const xml = XML.replace(
    /<InstrumentSensitivity>[^]*<\/Stage>/,
    `<Stage number="1"><ResponseList><InputUnits><Name>M</Name></InputUnits>${elements.join('')}
</ResponseList><StageGain><Value>1e6</Value><Frequency>1</Frequency></StageGain></Stage>`,
  );
  const resp = (isIndexed) => `${RESP.slice(0, RESP.indexOf('B053F03'))}B055F03 Stage: 1
B055F04 Response in units lookup: M - Displacement
B055F06 Number of responses: 3
${points.map(([hz, size, phase], at) => `B055F07-11 ${isIndexed ? at : ''} ${hz} ${size} 0 ${phase} 0`).join('\n')}
${[1, 0].map((stage) => `B058F03 Stage: ${stage}\nB058F04 Gain: 1e6\nB058F05 Frequency: 1`).join('\n')}`;

  test.each([
    ['StationXML', xml],
    ['RESP', resp(false)],
    ['RESP with numbered rows', resp(true)],
  ])('in %s follows its power law, and names its band', (_, content) => {
    const { responses, warnings } = read(content);
    const at = (hz) => evaluateResponse(responses[0], hz);
    for (const hz of [0.5, 2, 4, 10]) expect(modulus(at(hz)) / hz ** 2).toBeCloseTo(1e6, 3);
    expect(Math.cos(phaseRad(at(2)))).toBeCloseTo(-1, 9);
    expect(warnings.map(({ text }) => text.en)).toEqual([expect.stringContaining('1 to 16 Hz')]);
  });
});
