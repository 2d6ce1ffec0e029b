import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { EXPORT_FORMATS } from '#formats/export-formats';
import { readDeck } from '#formats/hypo71/deck';
import { readStation0 } from '#formats/nordic/station0';
import { workbookSheets } from '#formats/table/workbook';
import { writeWorkbook } from '#formats/table/workbook-writer';
import { madeUpBulletin } from '#test/made-up-bulletin';

const sourceOf = ({ content }) => ({ name: 'file', bytes: Buffer.from(content) });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function campaignOf(codes, more = {}) {
  const [event] = madeUpBulletin(1, 1);
  const readings = codes.map((station) => ({
    station,
    phase: 'P',
    weightCode: 0,
    timeUs: event.origin.timeUs + 2e6,
  }));
  return {
    title: 'Campaña 地震',
    stations: codes.map((code, at) => ({
      code,
      latitude: 17 + at,
      longitude: -93,
      elevationM: 0,
      pDelayS: 0.1,
    })),
    layers: PRESET_MODELS.michoacan.layers,
    settings: DEFAULT_LOCATION_SETTINGS,
    events: [{ ...event, id: 'año', readings }],
    ...more,
  };
}

test.each([
  'deck',
  'phase-cards',
  'nordic',
  'nordic2',
  'station0',
  'hypoinverse',
  'hypodd',
  'hypodd-stations',
])('%s is ASCII, keeps stations apart, and names the codes that it changed', (format) => {
  const { write } = EXPORT_FORMATS[format];
  const { content, warnings } = write(campaignOf(['PÑ4', 'PN4', 'PŃ4']));
  expect(Buffer.byteLength(content)).toBe(content.length);
  expect(content).toBe(write(campaignOf(['PN41', 'PN4', 'PN42'])).content);
  expect(warnings[0].text.en).toContain('PÑ4 → PN41, PŃ4 → PN42');
});

test('no two stations share a code in a deck, whatever their letters', () => {
  const code = fc.string({ unit: fc.constantFrom(...'NÑŃ1地震_'), minLength: 1, maxLength: 4 });
  const apart = fc.property(fc.uniqueArray(code, { minLength: 1, maxLength: 30 }), (codes) => {
    const { stations, events } = readDeck(
      sourceOf(EXPORT_FORMATS.deck.write(campaignOf(codes))),
      {},
    );
    expect(new Set(stations.map((one) => one.code)).size).toBe(codes.length);
    expect(events[0].readings.map(({ station }) => station)).toEqual(
      stations.map((one) => one.code),
    );
  });
  fc.assert(apart, { seed: 3, numRuns: 50 });
});

test("a model's P corrections join the delays, and a file without them says so", () => {
  const content = campaignOf(['PÑ4', 'ARL'], {
    corrections: [{ station: 'PÑ4', pS: 0.25, sS: 0.6 }],
  });
  for (const [format, read] of [
    ['deck', readDeck],
    ['station0', readStation0],
  ] as const) {
    const written = EXPORT_FORMATS[format].write(content);
    expect(read(sourceOf(written), {}).stations.map(({ pDelayS }) => pDelayS)).toEqual([0.35, 0.1]);
    expect(codesOf(written)).toContain('corrections-as-delays');
  }
  for (const format of ['layers', 'hypodd-stations'])
    expect(codesOf(EXPORT_FORMATS[format].write(content))).toContain('corrections-left-out');
});

test('text that a spreadsheet would take for an escape survives a workbook', async () => {
  const cells = ['_x0041_', 'a_x005F_x0041_b', '_x0041_x0042_', 'a\u0001b', '_x0041\u0001b'];
  const bytes = await writeWorkbook([{ name: 'A', columns: cells, rows: [cells] }]);
  const [{ candidates }] = await workbookSheets({ name: 'a.xlsx', bytes });
  expect(candidates.map((row) => row.cells)).toEqual([cells, cells]);
});
