import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { breaksBetween } from '../../build/surface/compare.mjs';
import { readPins, survey } from '../../build/surface/survey.mjs';

const FOLDER = 'test/data/released';
const RELEASES = readdirSync(FOLDER).filter((name) => name.endsWith('.json'));

/** Differences that break no program that worked, each under its reason. */
const CORRECTIONS = {
  '0.1.0.json': [
    // Only on a scan with no recurring marks, which the release refused.
    '--json digitize.minutePx: may now be null',
    'result scan.lines.minutePx: may now be null',
  ],
};

let today;
beforeAll(async () => void (today = await survey(process.cwd())), 300_000);

describe.each(RELEASES)('release %s', (name) => {
  const pins = readPins(`${FOLDER}/${name}`);

  test('every route, input, flag and field of it still holds', () => {
    expect(breaksBetween(pins, today).sort()).toEqual([...(CORRECTIONS[name] ?? [])].sort());
  });

  test('no command or subcommand went unpinned', () => {
    expect(Object.keys(pins.results).sort()).toEqual(Object.keys(pins.inputs).sort());
    expect(Object.keys(pins.answers).sort()).toEqual(Object.keys(pins.subcommands).sort());
    expect(Object.keys(pins.results).filter((one) => pins.results[one] === 'any')).toEqual([]);
    expect(Object.values(pins.answers).filter((shapes) => shapes.length === 0)).toEqual([]);
  });
});
