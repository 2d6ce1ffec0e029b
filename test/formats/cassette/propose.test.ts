import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { layoutSchema, PLAIN_LAYOUT } from '#formats/cassette/layout';
import { proposeLayouts } from '#formats/cassette/propose/propose';
import { DEMO_LAYOUT } from '#studies/cassettes/demo';
import { madeUpBox } from '#test/made-up-cassettes';
import { differenceFrom, madeUpDump } from '#test/made-up-dumps';

const propose = (bytes) => proposeLayouts(bytes, PLAIN_LAYOUT);

// Between them: a gain code, packed words, channels one after another, BCD and seconds.
test.each([7, 9, 19])('the first proposal reads made-up dump %i as its layout does', (seed) => {
  const dump = madeUpDump(seed);
  const [{ layout }] = propose(dump.bytes);
  expect(differenceFrom(dump, layoutSchema.parse(layout))).toBeNull();
});

test("a tape with spikes and dropouts, in the demo's layout", () => {
  const dump = { layout: DEMO_LAYOUT, year: null, bytes: madeUpBox().box[0].bytes };
  expect(differenceFrom(dump, propose(dump.bytes)[0].layout)).toBeNull();
});

test('a lost byte does not hide the layout', () => {
  const { bytes, ...dump } = madeUpDump(11);
  const slipped = Buffer.concat([bytes.subarray(0, 9000), bytes.subarray(9001)]);
  expect(differenceFrom({ ...dump, bytes }, propose(slipped)[0].layout)).toBeNull();
});

test('a text dump gives its header, columns, stamp and rate', () => {
  const lines = Array.from({ length: 600 }, (_, at) => [
    ...(at % 50 === 0 ? [`85 262 13:17:${10 + at / 50}.25`] : []),
    `${at} ${Math.round(90 * Math.sin(at / 5))} ${Math.round(70 * Math.cos(at / 3))}`,
  ]);
  const [first] = propose(Buffer.from(['Made-up tape', 'n Z N', ...lines.flat()].join('\r\n')));
  expect(first).toMatchObject({
    isRateFound: true,
    layout: {
      kind: 'text',
      headerLines: 2,
      channels: ['-', 'CH1', 'CH2'],
      stampPattern: 'YY DDD hh:mm:ss.ff',
      samplingRateHz: 50,
    },
  });
});

test('random bytes, zeros, prose and a few bytes get no proposal', () => {
  const random = new Random(3);
  const noise = new Uint8Array(1200).map(() => random.uniform(0, 256));
  const prose = Buffer.from(
    'These are the field notes of our second week in the hills\n'.repeat(99),
  );
  for (const bytes of [noise, new Uint8Array(5000), prose, noise.subarray(0, 9), new Uint8Array(0)])
    expect(propose(bytes)).toEqual([]);
});
