import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { formatIso, parseIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { sootline, sootlineJson } from '#test/cli';
import { satoOf, scoreRows } from '#test/damage-scores';
import { drawerSheet } from '#test/drawer/sheet';
import { hasReferenceData, referencePath } from '#test/reference-data';

const folder = mkdtempSync(join(tmpdir(), 'sootline-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the file of a clipped envelope keeps those rows out of coda-q', async () => {
  const sheet = drawerSheet(7, { signal: 'outline', damage: 'clip', stopShare: 0.5 });
  const [scan, notes, table] = ['scan.jpg', 'sheet.json', 'rows.csv'].map((name) =>
    join(folder, name),
  );
  writeFileSync(scan, await encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: sheet.plan.dpi }));
  writeFileSync(notes, JSON.stringify(sheet.constants));
  const [from, to] = [0, -1].map((at) => formatIso(sheet.envelope(25).at(at)!.timeUs));
  const asked = ['--sheet', notes, '--from', from, '--to', to, '--envelope', '--out', table];
  expect(sootline(['digitize', scan, ...asked]).stderr).toContain('stylus at its stops at');
  const [header, ...lines] = readFileSync(table, 'utf8').trim().split(/\r?\n/);
  expect(header).toBe('time,upper_mm,lower_mm,damage');

  const [origin, s] = [sheet.event.originUs, sheet.event.sUs].map((us) => formatIso(us));
  const fit = () =>
    sootlineJson(['coda-q', table, '--origin-time', origin, '--s-time', s, '--window-s', '20']);
  const flagged = fit();
  const sound = lines.filter((line) => line.endsWith(','));
  writeFileSync(table, [header, ...sound].map((line) => line.replace(/,\w*$/, '')).join('\n'));
  expect(flagged.leftOutCount).toBe(
    lines.slice(0, 20).filter((line) => !sound.includes(line)).length,
  );
  expect(flagged.qOverF).toBe(fit().qOverF);
});

describe.skipIf(!hasReferenceData)('the damaged reference sheets', () => {
  const inFolder = (name: string, file: string) => referencePath('scans', 'damaged', name, file);
  const truthOf = (name: string) =>
    readFileSync(inFolder(name, 'true-envelope.csv'), 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(','))
      .map(([time, upper, lower]) => ({
        timeUs: parseIso(time)!,
        upperMm: +upper,
        lowerMm: +lower,
      }));

  test.each([
    { name: 'clip', kind: 'clipped' },
    { name: 'fingerprint', kind: 'fingerprint', isRefused: true },
    { name: 'tape', kind: 'tape', isRefused: true },
    { name: 'office-pdf', scan: 'scan.pdf' },
    { name: 'a3-left' },
    { name: 'a3-right', kind: 'unseen', isRefused: true },
    { name: 'gap-marks' },
    { name: 'second-marks' },
    { name: 'stitched-1.2mm' },
    { name: 'phone-2' },
  ])(
    '$name has every bad row flagged, and Q/f within 15%, or none if most rows are lost',
    ({ name, kind, scan = 'scan.jpg', isRefused }) => {
      const truth = truthOf(name);
      const { originTime, sTime, clippedTimes } = JSON.parse(
        readFileSync(inFolder(name, 'truth.json'), 'utf8'),
      );
      const [from, to] = [0, -1].map((at) => formatIso(truth.at(at)!.timeUs));
      const notes = JSON.parse(readFileSync(inFolder(name, 'sheet.json'), 'utf8'));
      // A piece cannot be timed without it.
      if (name.startsWith('a3')) notes.minutesPerLine = 10;
      writeFileSync(join(folder, 'notes.json'), JSON.stringify(notes));
      const files = [inFolder(name, scan), '--sheet', join(folder, 'notes.json')];
      const found = sootlineJson(['digitize', ...files, '--from', from, '--to', to, '--envelope']);
      const rows = found.envelope.map((row) => ({ ...row, timeUs: parseIso(row.time) }));
      const within = (spans) =>
        rows.filter(({ time }) => spans.some(({ from, to }) => time >= from && time <= to));
      const { missed, flagged } = scoreRows(rows, truth, (us) =>
        clippedTimes.includes(formatIso(us)),
      );
      expect(missed).toEqual([]);
      expect(within(found.uncertain)).toEqual(flagged);
      expect(within(found.clipped).map(({ time }) => time)).toEqual(clippedTimes);
      if (kind) expect(found.damage.map((span) => span.kind)).toEqual([kind]);

      // The clipped sheet has the earthquake of the others, whose envelope its stops did not cut.
      const event = { originUs: parseIso(originTime)!, sUs: parseIso(sTime)! };
      const trueQ = satoOf(truthOf(name === 'clip' ? 'tape' : name), event)!.qOverF;
      const fit = satoOf(rows, event);
      if (isRefused) expect([flagged.length > rows.length / 2, fit]).toEqual([true, undefined]);
      else expect(Math.abs(fit!.qOverF / trueQ - 1)).toBeLessThan(0.15);
    },
  );
});
