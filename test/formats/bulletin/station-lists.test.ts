import { expect, test } from 'vitest';
import { readBulletin } from '#formats/bulletin/read';
import { recogniseBulletin } from '#formats/bulletin/recognise';
import { sourceOf } from '#test/made-up-cards';

test.each([
  ['station0', ' ALPHA1721.00N 9315.00W 850\n  BETA 830.00S11530.00E  12\n'],
  ['hypodd-stations', 'ALPHA 17.35 -93.25 850\nBETA\t-8.5\t115.5\t12.0\n'],
  [
    'hypoinverse-stations',
    [
      'ALPHA MX  EHZ  17 21.0000  93 15.0000  8500.2',
      'ALPHA MX  EHN  17 21.0000  93 15.0000  8500.2',
      'BETA  IA  HHZ   8 30.0000S115 30.0000E  12\n',
    ].join('\n'),
  ],
] as const)('a list of stations alone is read as %s', (kind, content) => {
  expect(recogniseBulletin(content)).toBe(kind);
  expect(readBulletin(sourceOf(content), kind).stations).toEqual([
    { code: 'ALPHA', latitude: 17.35, longitude: -93.25, elevationM: 850 },
    { code: 'BETA', latitude: -8.5, longitude: 115.5, elevationM: 12 },
  ]);
});

test('rows of bare numbers, and a table with a header, are no such list', () => {
  expect(recogniseBulletin('0.0 5.50 3.20\n4.0 6.10 3.50\n')).toBeNull();
  expect(recogniseBulletin('station lon lat\nALPHA -93.25 17.35\n')).toBeNull();
});
