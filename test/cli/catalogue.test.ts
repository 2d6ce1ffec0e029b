import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeSpReadings } from '#formats/table/kinds/sp-readings';
import { sootline, sootlineJson } from '#test/cli';
import { catalogueCsv, madeUpCatalogue } from '#test/made-up-catalogue';
import { madeUpSpReadings } from '#test/made-up-sp';
import { scratchFolder } from '#test/scratch';

const MICHOACAN = 'resources/examples/michoacan-1985/events.csv';
const CUA = 'resources/examples/tehuantepec-1986/cua-readings.csv';

function saved(content: string | Buffer) {
  const path = join(scratchFolder(), 'table.csv');
  writeFileSync(path, content);
  return path;
}

describe('sootline catalogue', () => {
  test('finds 64 Michoacán events at a mean of 19.31 km, and no b without magnitudes', () => {
    const { stdout, stderr } = sootline(['catalogue', MICHOACAN, '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      count: 64,
      meanDepthKm: expect.closeTo(19.31, 2),
      completeness: null,
      b: null,
      bError: null,
      section: null,
    });
    expect(stderr).toContain('No b-value');
  });

  test("gives the same for a Spanish spreadsheet's file, in any zone and locale", () => {
    const clean = catalogueCsv(madeUpCatalogue(2, 400));
    const typed = clean
      .replace(/.*/, 'Evento,Hora de origen,Latitud,Longitud,Profundidad,Magnitud\n,UTC,°N,°E,km,')
      .replace(/(\d{4})-(\d\d)-(\d\d)T(.*)Z/g, '$3/$2/$1 $4')
      .replaceAll(',', ';')
      .replaceAll('.', ',')
      .replaceAll('\n', '\r\n');
    const kmlOf = (content: string | Buffer, env = {}) => {
      const file = saved(content);
      expect(sootline(['catalogue', file, '--out', `${file}.kml`], env).status).toBe(0);
      return readFileSync(`${file}.kml`, 'utf8');
    };
    const elsewhere = { TZ: 'Pacific/Chatham', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' };
    expect(kmlOf(Buffer.from(`\ufeffCatálogo\r\n${typed}`, 'utf16le'), elsewhere)).toBe(
      kmlOf(clean),
    );
  });

  test('a last day counts whole, and an upper limit on magnitude leaves b as it is', () => {
    const clean = catalogueCsv(madeUpCatalogue(1, 5000));
    const days = clean.match(/\d{4}-\d\d-\d\d/g).sort();
    const file = saved(clean);
    const whole = sootlineJson(['catalogue', file, '--from', days[0], '--to', days.at(-1)]);
    expect(whole.count).toBe(5000);
    const limits = [
      '--completeness',
      whole.completeness,
      '--max-magnitude',
      whole.completeness + 0.81,
    ];
    const cut = sootlineJson(['catalogue', file, ...limits.map(String)]);
    expect(Math.abs(cut.b - whole.b)).toBeLessThan(0.1);
    expect(cut.bError).toBeGreaterThan(1.5 * whole.bError);
  });

  test('recovers b and the dip of a made-up slab, and writes its events for a map', () => {
    const file = saved(catalogueCsv(madeUpCatalogue(1, 5000)));
    const out = file.replace('.csv', '.geojson');
    const found = sootlineJson([
      'catalogue',
      file,
      '--section',
      '16.5,-100,30,120,40',
      '--out',
      out,
    ]);
    expect(Math.abs(found.b - 1.1)).toBeLessThan(0.07);
    expect(Math.abs(found.section.dipDeg - 20)).toBeLessThan(1);
    expect(Math.abs(found.section.count - 2500)).toBeLessThan(120);
    expect(JSON.parse(readFileSync(out, 'utf8')).features).toHaveLength(5001);
  });

  test('explains an empty section, and refuses one that makes no sense', () => {
    const empty = sootline(['catalogue', MICHOACAN, '--section', '-10,20,0,50,10', '--json']);
    expect(JSON.parse(empty.stdout).section).toMatchObject({
      count: 0,
      dipDeg: null,
      thicknessKm: null,
    });
    expect(empty.stderr).toContain('No dip');
    expect(sootline(['catalogue', MICHOACAN, '--section', '-103,18,9,100,10']).status).toBe(2);
  });
});

describe('sootline moho', () => {
  test('gives the check values of CUA, and null for the Conrad that was not read', () => {
    expect(sootlineJson(['moho', CUA]).stations).toMatchObject([
      {
        station: 'CUA',
        mohoKm: expect.closeTo(36.9, 1),
        mohoErrorKm: expect.closeTo(2.84, 2),
        mohoRmsS: expect.closeTo(0.319, 3),
        conradKm: null,
      },
    ]);
  });

  test('holds the depth for Qs, and leaves a station out of the means', () => {
    const table = readFileSync(CUA, 'utf8');
    const file = saved(table + table.replace(/.*\n/, '').replaceAll('CUA', 'TWIN'));
    const flags = ['--hold-km', 'cua=35', '--leave-out', 'TWIN'];
    const { stations, means } = sootlineJson(['moho', file, ...flags]);
    expect(stations.map(({ qsDouble }) => Math.round(qsDouble))).toEqual([150, 156]);
    expect(means.qsEqual).toEqual({ count: 1, mean: expect.closeTo(84, 0), deviation: null });
    expect(sootline(['moho', file, '--leave-out', 'VEN']).stderr).toContain('no reading at VEN');
  });

  test('takes its model from the flags', () => {
    const rows = [60, 80, 100].map((depthKm) => `1${depthKm},A,moho,0,${depthKm},4,`);
    const file = saved(`${readFileSync(CUA, 'utf8').split('\n')[0]}\n${rows.join('\n')}\n`);
    const [found] = sootlineJson(['moho', file, '--vp-km-s', '6,8', '--vp-vs', '1.8']).stations;
    expect(found).toMatchObject({ mohoKm: expect.closeTo((4 * 6) / 0.8, 3), qsEqual: null });
    expect(sootline(['moho', file, '--vp-km-s', '8,6']).status).toBe(2);
  });

  test('names the line of a reading that it leaves out, and of one that it cannot read', () => {
    const readings = madeUpSpReadings(1, 12, { mohoKm: 41, conradKm: 17 });
    const table = writeSpReadings([{ ...readings[0], event: 'far', distanceKm: 400 }, ...readings]);
    const { stdout, stderr } = sootline(['moho', saved(table), '--json']);
    expect(JSON.parse(stdout).stations[0]).toMatchObject({
      mohoKm: expect.closeTo(41, 1),
      conradKm: expect.closeTo(17, 1),
    });
    expect(stderr).toMatch(/line 2: STA: Left out.*critical angle/);
    const refused = sootline(['moho', saved(table.replace('conrad', 'lab'))]);
    expect([refused.status, refused.stderr]).toEqual([1, expect.stringMatching(/line 4.*"lab"/)]);
  });
});
