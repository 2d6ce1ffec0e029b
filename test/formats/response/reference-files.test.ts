import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { modulus, phaseRad } from '#core/complex';
import { evaluateResponse } from '#core/response';
import { parseIso } from '#core/time';
import { readResponses } from '#formats/response/read';
import { hasReferenceData, referencePath } from '#test/reference-data';

const entries = hasReferenceData
  ? JSON.parse(readFileSync(referencePath('formats/expected.json'), 'utf8')).files
  : [];

function read(file) {
  return readResponses({ name: file, bytes: readFileSync(referencePath('formats', file)) });
}

function phaseErrorDeg(value, expectedDeg) {
  return Math.abs((((phaseRad(value) * 180) / Math.PI - expectedDeg + 540) % 360) - 180);
}

describe.skipIf(!hasReferenceData)('public response files', () => {
  test.each(entries.filter(({ responses }) => responses))(
    '$file',
    ({ file, format, responses }) => {
      const found = read(file);
      expect(found.format).toBe(format);
      expect(found.responses).toHaveLength(responses.length);
      for (const { id, start, units, points } of responses) {
        const response = found.responses.find((each) => id === null || each.id === id);
        if (start) expect(response.startUs).toBe(parseIso(start));
        expect(response.motion).toBe(units === 'counts per m' ? 'displacement' : 'velocity');
        for (const { frequency, amplitude, phase_deg } of points) {
          const value = evaluateResponse(response, frequency);
          expect(modulus(value) / amplitude).toBeCloseTo(1, 5);
          if (!file.includes('RESP.NZ.CRLZ'))
            expect(phaseErrorDeg(value, phase_deg)).toBeLessThan(0.01);
        }
      }
    },
  );

  test('filters that would answer before the motion are taken to have no delay', () => {
    const { responses, warnings } = read('resp/RESP.NZ.CRLZ.10.HHZ');
    const [twin] = read('sacpz/SAC_PZs_NZ_CRLZ_HHZ').responses;
    const expectedDeg = (phaseRad(evaluateResponse(twin, 1, 'velocity')) * 180) / Math.PI;
    expect(warnings.map(({ code }) => code)).toEqual(['filters-advance']);
    expect(twin.id).toBe(responses[0].id.replace('10', ''));
    expect(phaseErrorDeg(evaluateResponse(responses[0], 1), expectedDeg)).toBeLessThan(0.5);
  });
});
