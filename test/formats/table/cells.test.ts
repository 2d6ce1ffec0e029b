import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latitudeCell, longitudeCell } from '#formats/table/angle-cells';
import { writeCsv } from '#formats/table/csv-writer';
import { timeCell } from '#formats/table/time-cells';

const MOMENT_US = Date.UTC(1982, 2, 28, 23, 15, 4, 250) * 1000;

test.each([
  '1982-03-28T23:15:04.25Z',
  '1982/03/28 23:15:04,25',
  '28/03/1982 23:15:04.25 UTC',
  '3/28/82 11:15:04.25 PM',
  '28.03.1982 23:15:04.250',
  '82-03-28 23:15:04.25',
  '28-Mar-1982 23:15:04.25',
  'March 28th, 1982, 23:15:04.25',
  'domingo 28 de marzo de 1982, 11:15:04.25 p. m.',
  '1982-03-28T17:15:04.25-06:00',
  '1982-03-29 04:45:04.25 +0530',
  '19820328T231504.25',
  '820328 2315 04.25',
  '1982 03 28 23 15 4.25',
  '1982-087 23:15:04.25',
  '1982-03-28 23:14:64.25',
  '23:15:04.25 28/03/1982',
  'Sun Mar 28 23:15:04.25 UTC 1982',
  '28/III/1982 23:15:04.25 hrs',
  '1982-03-28 23:15:04.25 (T.U.)',
  '1982-03-28 23:15:04.25 +0000 UTC',
  '1982.087.23.15.04.25',
])('%s is the same moment', (written) => expect(timeCell.parser({})(written)).toBe(MOMENT_US));

test.each([
  '1982-02-30 10:00:00',
  '1982-03-28',
  '15:04.2',
  '30038.96',
  '1982-03-28 25:00:00',
  '1982-03-28 10:00:00 CST',
  '03/04/1982 10:00:00',
])('%s is refused as a time', (written) =>
  expect(() => timeCell.parser({})(written)).toThrow(written.split(' ')[0]),
);

test('any moment, in any zone, reads as the platform writes it', () => {
  const property = fc.property(
    fc.integer({ min: -2e12, max: 4e12 }),
    fc.integer({ min: 0, max: 12 }),
    (ms, hours) => {
      const local = new Date(ms - hours * 3.6e6)
        .toISOString()
        .replace('Z', `-${String(hours).padStart(2, '0')}:00`);
      expect(timeCell.parser({})(local)).toBe(ms * 1000);
    },
  );
  fc.assert(property, { seed: 1982 });
});

test.each([
  '-93.255',
  '−93,255',
  '93.255W',
  'O 93.255',
  "93°15.3' W",
  '93º15′18″O',
  '-93 15 18',
  '93-15.30W',
  '266.745',
  '93d15m18sW',
  '93.255 L.W.',
])('%s is the same longitude', (written) =>
  expect(longitudeCell.parser({})(written)).toBeCloseTo(-93.255, 9),
);

test('the sign holds for less than a degree', () =>
  expect(latitudeCell.parser({})('-0 30')).toBe(-0.5));

test.each(['91', '17 61', '17.5 30', '17 W', '-17 N', '1721.5'])(
  '%s is refused as a latitude',
  (written) => {
    expect(() => latitudeCell.parser({})(written)).toThrow('not a latitude');
  },
);

test('text that a spreadsheet would run is guarded, and numbers are not', () => {
  expect(writeCsv(['a', 'b', 'c', 'd'], [['=1+1', -2, '@x,y', NaN]])).toBe(
    `a,b,c,d\n'=1+1,-2,"'@x,y",\n`,
  );
});
