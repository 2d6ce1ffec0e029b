import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mergeTraces } from '#core/signal/cut';
import { mean } from '#core/statistics';
import { readWaveforms } from '#formats/waveform/read';
import { axialGapDeg } from '#studies/anisotropy/method/axial';
import { motionAround } from '#studies/anisotropy/method/motion';
import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
import { measureSplitting } from '#studies/anisotropy/method/split';
import { sootlineJson } from '#test/cli';
import { hasReferenceData, referencePath } from '#test/reference-data';

const path = (set: string, name: string) => referencePath('methods', set, name);
const expected = (set: string) => JSON.parse(readFileSync(path(set, 'expected.json'), 'utf8'));
const tables = (set: string) =>
  ['events', 'picks'].flatMap((name) => [`--${name}`, path(set, `${name}.csv`)]);
const waveforms = (set: string, prefix = '') =>
  readdirSync(path(set, 'waveforms'))
    .filter((name) => name.startsWith(prefix))
    .map((name) => path(set, `waveforms/${name}`));

/** Each answer of a set, with its motion and the peer's settings. */
function splitCases(set: string) {
  const picks = readFileSync(path(set, 'picks.csv'), 'utf8').split('\n');
  return expected(set).answers.map((answer) => {
    const {
      event,
      station,
      band_hz: [lowHz, highHz],
    } = answer;
    const sMs = Date.parse(
      picks.find((line) => line.startsWith(`${event},${station},S`))!.split(',')[3],
    );
    const traces = waveforms(set, `${event}.${station}`).flatMap(
      (name) => readWaveforms({ name, bytes: readFileSync(name) }).traces,
    );
    const [fromS, toS] = [answer.window_start, answer.window_end].map(
      (time) => (Date.parse(time) - sMs) / 1000,
    );
    const settings = {
      ...DEFAULT_SPLIT_SETTINGS,
      band: { lowHz, highHz },
      maxDelayS: answer.max_delay_s,
    };
    return {
      answer,
      motion: motionAround(mergeTraces(traces), sMs * 1000, null).motion,
      settings,
      window: { fromS, toS },
    };
  });
}

describe.skipIf(!hasReferenceData)('against other programs, on real records', () => {
  test("coda-corinth: band means are within 10% of CODAQ's", () => {
    const bands = [2, 4, 8, 16].map((hz) => `${hz / Math.SQRT2}-${hz * Math.SQRT2}`).join(',');
    const options = [
      '--method',
      'aki-chouet',
      '--window-s',
      '20',
      '--bands',
      bands,
      '--threads',
      '1',
    ];
    const found = sootlineJson([
      'coda-q',
      ...waveforms('source-corinth'),
      ...tables('coda-corinth'),
      ...options,
    ]);
    const peer = expected('coda-corinth').summary.q_from_mean_inverse;
    expect(found.bands.map(({ q }, index) => Math.abs(q / peer[index] - 1) < 0.1)).toEqual(
      Array(4).fill(true),
    );
  });

  test.each([
    [
      'source-corinth',
      '--vs-km-s 3.36 --density-kg-m3 2700 --min-t-star-s 0.0001 --max-t-star-s 0.05',
      // Its horizontals are dead, so both programs have only its vertical.
      { LAKA: { mw: expect.closeTo(0.16, 1), corner: expect.closeTo(-0.28, 1) } },
    ],
    [
      'source-antilles',
      '--vs-km-s 3.5 --density-kg-m3 2500 --station-vs-km-s 2.7 --station-density-kg-m3 1300 --window-s 10 --band 0.5-10 --max-t-star-s 0.1',
      {},
    ],
  ])(
    "%s: under SourceSpec's limits on t*, stations are within 0.1 in Mw and a quarter in corner; without, the event is within 15%. Known limit: a vertical alone misses",
    (set, options, knownMisses) => {
      const files = [
        '--responses',
        path(set, 'responses.xml'),
        '--stations',
        path(set, 'stations.csv'),
        ...tables(set),
      ];
      const [limited, free] = [options, options.replace(/ --m..-t-star-s \S+/g, '')].map((flags) =>
        sootlineJson([
          'spectrum',
          ...waveforms(set),
          ...files,
          ...flags.split(' '),
          '--threads',
          '1',
        ]),
      );
      const { answers } = expected(set);
      const misses = {};
      for (const { station, mw, fc_hz } of answers) {
        const [row, freeRow] = [limited, free].map(({ stations }) =>
          stations.find((each) => each.station === station),
        );
        const off = { mw: row.mw - mw, corner: row.cornerHz / fc_hz - 1 };
        const worstMw = Math.max(Math.abs(off.mw), Math.abs(freeRow.mw - mw));
        if (!(worstMw < 0.1 && Math.abs(off.corner) < 0.25)) misses[station] = off;
      }
      expect(misses).toEqual(knownMisses);
      const peerHz = Math.exp(mean(answers.map(({ fc_hz }) => Math.log(fc_hz))));
      expect(Math.abs(free.events[0].cornerHz / peerHz - 1)).toBeLessThan(0.15);
    },
  );

  test.each([
    ['split-southern-alps', { filterOrder: 2, isZeroPhase: false }, []],
    [
      'split-corinth-2019',
      { filterOrder: 4, isZeroPhase: true },
      ['20190304042914 EFP eigenvalue: 16°'],
    ],
  ])(
    "%s: within 5° and one sample in the peer's window and filter. Known limit: one direction of 24 misses",
    (set, filter, knownMisses) => {
      const misses = splitCases(set).flatMap(({ answer, motion, settings, window }) => {
        const { methods } = measureSplitting(motion, { ...settings, ...filter, window }).result;
        const { fastDeg, delayS } =
          answer.method === 'eigenvalue' ? methods.eigenvalue : methods.rotationCorrelation;
        expect(Math.abs(delayS - answer.delay_s), answer.station).toBeLessThanOrEqual(0.01);
        const gapDeg = axialGapDeg(fastDeg, answer.fast_deg);
        return gapDeg <= 5
          ? []
          : `${answer.event} ${answer.station} ${answer.method}: ${Math.round(gapDeg)}°`;
      });
      expect(misses).toEqual(knownMisses);
    },
  );

  test('known limit: from the S time alone, 6 of 11 records disagree with the peer, and each is graded C or D', () => {
    const cases = ['split-southern-alps', 'split-corinth-2019']
      .flatMap(splitCases)
      .filter(({ answer }) => answer.method === 'eigenvalue');
    const nameOf = ({ answer }) => `${answer.event} ${answer.station}`;
    expect(new Set(cases.map(nameOf)).size).toBe(11);
    for (const usesPeersBand of [true, false]) {
      const misses = cases.flatMap((one) => {
        const settings = usesPeersBand ? one.settings : DEFAULT_SPLIT_SETTINGS;
        const { fastDeg, delayS, grade, isNull } = measureSplitting(one.motion, settings).result;
        const agrees =
          !isNull &&
          axialGapDeg(fastDeg!, one.answer.fast_deg) <= 15 &&
          Math.abs(delayS! - one.answer.delay_s) <= 0.03;
        return agrees ? [] : `${nameOf(one)}: ${grade}`;
      });
      expect(misses).toEqual([
        '20190304042914 EFP: D',
        '20190304042914 ROD3: D',
        '20190304042914 ZIRI: D',
        '20190306034634 EFP: C',
        '20190326122633 PYRG: D',
        '20190326122633 KALE: C',
      ]);
    }
  });
});
