import { describe, expect, test } from 'vitest';
import { attempt } from '#core/problem';
import { formatIso } from '#core/time';
import { PLAIN_LAYOUT } from '#formats/cassette/layout';
import { readDump } from '#formats/cassette/read';
import { sourceOf } from '#test/made-up-waveforms';
import { mutations } from '#test/mutations';

const hex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');

function read(content, layout, year = null) {
  const facts = { station: 'A', year, startUs: null };
  const { triggers, warnings } = readDump(
    sourceOf(content),
    { ...PLAIN_LAYOUT, channels: ['Z'], ...layout },
    facts,
  );
  return {
    samples: triggers.map(({ traces }) => traces.map(({ samples }) => [...samples])),
    starts: triggers.map(({ traces, isTimed }) =>
      isTimed ? formatIso(traces[0].startUs, 2) : null,
    ),
    warnings: warnings.map(({ code, place }) => [code, place?.line].join(' ').trim()),
  };
}

test.each([
  ['0001 ffff 8000', {}, [[1, -1, -32768]]],
  ['0100 feff', { isBigEndian: false }, [[1, -2]]],
  ['123 fff 800', { wordBits: 12, valueBits: 12 }, [[0x123, -1]]],
  ['23 f1 ff', { wordBits: 12, valueBits: 12, isBigEndian: false }, [[0x123, -1]]],
  ['f800 0000 0fff', { valueBits: 12, coding: 'offsetBinary' }, [[0, -2048, 2047]]],
  ['05 85', { wordBits: 8, valueBits: 8, coding: 'signMagnitude' }, [[5, -5]]],
  ['fffffe 000100', { wordBits: 24, valueBits: 24 }, [[-2, 256]]],
  ['80000000 ffffffff', { wordBits: 32, valueBits: 32 }, [[-(2 ** 31), -1]]],
  [
    '0030 0031 ffd3',
    { valueBits: 12, valueShift: 4, gainBits: 2, gainShift: 0, gainFactors: [1, 5, 25, 100] },
    [[3, 15, -300]],
  ],
  [
    '0001 0009 0002 0003 0009 0004',
    { channels: ['Z', '-', 'N'] },
    [
      [1, 3],
      [2, 4],
    ],
  ],
  [
    'aa 0001 0002 0003 0004 bb',
    { channels: ['Z', 'N'], isInterleaved: false, fileHeaderBytes: 1, blockTrailerBytes: 1 },
    [
      [1, 2],
      [3, 4],
    ],
  ],
])('the words %s with %j', (digits, layout, expected) => {
  expect(read(hex(digits), layout).samples).toEqual([expected]);
});

describe('blocks with time stamps', () => {
  const layout = { samplingRateHz: 2, blockBytes: 11, blockHeaderBytes: 7, stampCoding: 'bcd' };
  const tape = (...stamps: string[]) =>
    hex(stamps.map((stamp, at) => `${stamp}f 000${at} 000${at}`).join(''));
  const at = (second: string) => `852662031${second}50`;

  test('join while they follow on, and split where they do not', () => {
    expect(read(tape(at('00'), at('01'), at('30')), layout)).toEqual({
      samples: [[[0, 0, 1, 1]], [[2, 2]]],
      starts: ['1985-09-23T20:31:00.50Z', '1985-09-23T20:31:30.50Z'],
      warnings: [],
    });
  });

  test.each(['ab', '41'])('a stamp spoiled to %s is bridged by its neighbours', (second) => {
    const found = read(tape(at('00'), at(second), at('02')), layout);
    expect(found).toMatchObject({ samples: [[[0, 0, 1, 1, 2, 2]]], warnings: ['stamp-bridged'] });
  });

  test('a lost stamp between two triggers gives a trigger without a time', () => {
    expect(read(tape(at('00'), at('ab'), at('30')), layout)).toMatchObject({
      starts: [expect.any(String), null, expect.any(String)],
      warnings: ['stamp-lost'],
    });
  });

  test('a block that is cut short gives its whole samples', () => {
    const found = read(tape(at('00'), at('01')).subarray(0, -1), layout);
    expect(found).toMatchObject({ samples: [[[0, 0, 1]]], warnings: ['dump-cut-short'] });
  });

  test.each([
    ['one byte lost', 30, 1, ''],
    ['a stamp lost with its neighbours', 31, 4, ''],
    ['bytes added', 30, 0, 'eeeeee'],
    ['a long stretch of hiss added', 30, 0, 'ee'.repeat(40)],
  ])('after %s, the later blocks are found again', (_, from, lost, added) => {
    const whole = tape(...['00', '01', '02', '03', '30', '31'].map(at));
    const slipped = [whole.subarray(0, from), hex(added), whole.subarray(from + lost)];
    const { samples, starts, warnings } = read(Buffer.concat(slipped), layout);
    expect(warnings).toEqual(['dump-out-of-step']);
    expect([samples[0], samples.at(-1)]).toEqual([[[0, 0, 1, 1]], [[4, 4, 5, 5]]]);
    expect(samples.flat(2)).not.toContain(2);
    expect(starts.at(-1)).toBe('1985-09-23T20:31:30.50Z');
  });

  test('two lost stamps in a row, or a clock set to another year, lose no samples', () => {
    for (const middle of [
      [at('ab'), at('cd')],
      ['700010000000', '700010000010'].map((stamp) => `${stamp}0`),
    ]) {
      const found = read(tape(at('00'), at('01'), ...middle, at('30'), at('31')), layout);
      expect(found.samples.flat(2)).toEqual([0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5]);
    }
  });

  test('stamps without a year run on into the next', () => {
    const found = read(
      tape('365235900fff0', '001000100fff0'),
      { ...layout, stampPattern: 'DDD hh:mm:ss' },
      1985,
    );
    expect(found.starts).toEqual(['1985-12-31T23:59:00.00Z', '1986-01-01T00:01:00.00Z']);
  });

  test('stamps may be seconds since 1970, or letters', () => {
    const seconds = read(hex('0000003c 0007'), { blockHeaderBytes: 4, stampCoding: 'seconds' });
    const letters = { blockHeaderBytes: 14, stampCoding: 'text', stampPattern: 'DD/MM/YY hh:mm' };
    expect(seconds.starts).toEqual(['1970-01-01T00:01:00.00Z']);
    expect(read('23/09/85 20:31\0\x07', letters).starts).toEqual(['1985-09-23T20:31:00.00Z']);
  });

  test('damaged at random, a tape is refused or gives no more samples than it has words', () => {
    for (const bytes of mutations(tape(...['00', '01', '02', '30', '31'].map(at)), 300, 1)) {
      const samples = attempt(() => read(bytes, layout)).value?.samples.flat(2) ?? [];
      expect(samples.length).toBeLessThanOrEqual(bytes.length / 2);
      expect(samples.every(Number.isFinite)).toBe(true);
    }
  });
});

describe('a text dump', () => {
  const layout = {
    kind: 'text',
    channels: ['Z', 'N'],
    headerLines: 1,
    stampPattern: 'YY DDD hh:mm:ss.ff',
  };
  const CLEAN =
    'Estación A\nTRIGGER 85 266 20:31:00.50\n1 -2\n3.5 4\nTRIGGER 85 266 21:00:00.00\n5 6 7 8\n';
  const expected = {
    samples: [
      [
        [1, 3.5],
        [-2, 4],
      ],
      [
        [5, 7],
        [6, 8],
      ],
    ],
    starts: ['1985-09-23T20:31:00.50Z', '1985-09-23T21:00:00.00Z'],
    warnings: [],
  };

  test.each([
    ['as it is', CLEAN],
    [
      'in UTF-16 with Windows line ends',
      Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['in Latin-1 with a DOS end mark', Buffer.from(`${CLEAN}\x1a`, 'latin1')],
    ['with commas', CLEAN.replace('1 -2', '1,-2').replace('5 6 7 8', '5, 6, 7, 8')],
    ['with decimal commas', CLEAN.replace('3.5 4', '3,5;4')],
  ])('reads the same %s', (_, content) => expect(read(content, layout)).toEqual(expected));

  test('a damaged line leaves a gap, and is named', () => {
    const found = read('\n85 266 20:31:00.50\n1 2\n3 4x\n5 6\n', layout);
    expect(found).toMatchObject({ samples: [[[1], [5], [2], [6]]], warnings: ['bad-dump-line 4'] });
  });

  test('a damaged line of several frames keeps the time of what follows', () => {
    const dump = sourceOf('1 2 3\n4 5x 6\n7 8 9\n');
    const plain = { ...PLAIN_LAYOUT, kind: 'text', channels: ['Z'], stampPattern: '' };
    const [{ traces }] = readDump(dump, plain, { station: 'A', year: null, startUs: 0 }).triggers;
    expect(traces.map(({ startUs }) => startUs)).toEqual([0, 60_000]);
  });

  test('a damaged first line takes its sample, unlike a title', () => {
    const found = read('\n85 266 20:31:00.50\n1 2x\n3 4\n', layout);
    expect(found).toMatchObject({
      starts: ['1985-09-23T20:31:00.51Z'],
      warnings: ['bad-dump-line 3'],
    });
  });

  test('a title takes no time, and a word in place of a number takes one sample', () => {
    const found = read('Tape 7, 1985\n1 2\nNaN 4\n-----\n5 6', {
      ...layout,
      headerLines: 0,
      stampPattern: '',
    });
    expect(found).toMatchObject({
      samples: [[[1], [5], [2], [6]]],
      warnings: ['dump-remark 1', 'bad-dump-line 3'],
    });
  });

  test('a time on every line is one trigger until it jumps', () => {
    const lines = ['00.50', '00.51', '09.00'].map((second) => `85 266 20:31:${second} 1 2`);
    expect(read(`\n${lines.join('\n')}`, layout).samples).toEqual([
      [
        [1, 1],
        [2, 2],
      ],
      [[1], [2]],
    ]);
  });

  test('without stamps it is cut evenly, and has no time', () => {
    const found = read('1\n2\n3\n', { kind: 'text', stampPattern: '', triggerLengthS: 0.02 });
    expect(found).toMatchObject({ samples: [[[1, 2]], [[3]]], starts: [null, null] });
  });

  test('damaged at random, it is refused or gives finite samples', () => {
    for (const bytes of mutations(Buffer.from(CLEAN), 300, 2))
      expect(
        (attempt(() => read(bytes, layout)).value?.samples.flat(2) ?? []).every(Number.isFinite),
      ).toBe(true);
  });
});

test.each([
  [{ valueBits: 12, valueShift: 8 }, 'bits-outside-word'],
  [{ gainBits: 1, valueBits: 12 }, 'gain-factors'],
  [{ blockHeaderBytes: 99 }, 'no-room-for-samples'],
  [{ channels: ['Z', 'Z'] }, 'bad-layout-channels'],
  [{ stampCoding: 'bcd', stampPattern: 'hhmm' }, 'bad-stamp-pattern'],
  [{ stampCoding: 'bcd', stampPattern: 'DDDhhmm' }, 'stamp-without-year'],
])('the layout %j is refused', (layout, code) => {
  expect(attempt(() => read(hex('0001 0002 0003 0004'), layout)).problem?.code).toBe(code);
});
