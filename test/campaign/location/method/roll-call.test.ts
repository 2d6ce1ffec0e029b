import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RollCall } from '#campaign/location/method/roll-call';
import { siftArrivals, siftCoda, sitesOf } from '#campaign/location/method/sifting';
import { Network } from '#core/station';

const network = new Network(
  ['AB', 'CD', 'EF'].map((code) => ({ code, latitude: 0, longitude: 0, elevationM: 0 })),
);
const reading = fc.record({
  station: fc.constantFrom('AB', 'ab', 'CD', 'EF', 'xy', 'XY'),
  phase: fc.constantFrom('P', 'S', 'coda', 'Sp'),
  timeUs: fc.integer({ min: 0, max: 5 }).map((seconds) => seconds * 1e6),
  weightCode: fc.constant(0),
  isClockUntrusted: fc.constantFrom(false, false, false, true),
});

test('a station is doubtful just where sifting would remark on it, or its clock is untrusted', () => {
  const rollCall = new RollCall(network);
  const agrees = fc.property(fc.array(reading, { maxLength: 8 }), (readings) => {
    const remarked = [...sitesOf(readings, network)].flatMap(([code, site]) => {
      const [own, warnings] = [[...site.P, ...site.S, ...site.coda], []];
      siftArrivals(code, site, undefined, (found) => warnings.push(found));
      siftCoda(code, site, (found) => warnings.push(found));
      return warnings.length > 0 || own.some((one) => one.isClockUntrusted) ? own : [];
    });
    expect(new Set(rollCall.doubtfulAmong(readings))).toEqual(new Set(remarked));
  });
  fc.assert(agrees, { seed: 1975, numRuns: 2000 });
});
