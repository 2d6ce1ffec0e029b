import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sootline, sootlineJson } from '#test/cli';
import { scratchFolder } from '#test/scratch';

const ENVELOPE = 'test/data/synthetic-outline/true-envelope.csv';
const TRUTH = JSON.parse(readFileSync('test/data/synthetic-outline/truth.json', 'utf8'));
const TIMES = ['--origin-time', TRUTH.originTime, '--s-time', TRUTH.sTime];
const [HEADER, ...ROWS] = readFileSync(ENVELOPE, 'utf8').trim().split(/\r?\n/);

function tableOf(lines: string[]) {
  const path = join(scratchFolder(), 'envelope.csv');
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}

test.each([12, 15, 20])("Sato's Q/f over %i s is the reference's", (windowS) => {
  const fit = sootlineJson(['coda-q', ENVELOPE, ...TIMES, '--window-s', String(windowS)]);
  expect(Math.abs(fit.qOverF - TRUTH.satoQOverFOfTrueEnvelope[windowS])).toBeLessThan(0.02);
  expect(fit.sampleCount).toBe(windowS);
});

test('the start and the spreading hold for an envelope', () => {
  const fit = (...flags: string[]) => sootlineJson(['coda-q', ENVELOPE, ...TIMES, ...flags]);
  const sTravelS = (Date.parse(TRUTH.sTime) - Date.parse(TRUTH.originTime)) / 1000;
  const late = fit('--start-factor', '2', '--start-delay-s', '1');
  expect(late.fromS - (2 * sTravelS + 1)).toSatisfy((byS: number) => byS >= 0 && byS < 1);

  // ln t rises by 1/t, so half of it moves the slope by about 0.5/t at the window's middle.
  const [body, surface] = ['1', '0.5'].map((a) => fit('--method', 'aki-chouet', '--spreading', a));
  const moved = Math.PI * (1 / surface.qOverF - 1 / body.qOverF);
  expect(moved * (body.fromS + body.toS)).toBeCloseTo(1, 1);
});

test('semicolons, decimal commas and rows out of order change nothing', () => {
  const lines = [HEADER, ...[...ROWS].reverse()].map((line) =>
    line.replaceAll(',', ';').replace(/(;-?\d+)\./g, '$1,'),
  );
  expect(sootlineJson(['coda-q', tableOf(lines), ...TIMES])).toEqual(
    sootlineJson(['coda-q', ENVELOPE, ...TIMES]),
  );
});

test('a coda that grows is refused by name, and bad usage exits with 2', () => {
  const growing = ROWS.map((row, index) => `${row.split(',')[0]},${index + 1},-1`);
  const { status, stdout, stderr } = sootline(['coda-q', tableOf([HEADER, ...growing]), ...TIMES]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/envelope\.csv: The coda grows/);
  expect(sootline(['coda-q', ENVELOPE]).status).toBe(2);
  expect(sootline(['coda-q', ENVELOPE, ENVELOPE, ...TIMES]).status).toBe(2);
});
