import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { distanceKm } from '#core/geodesy';
import { median, sampleDeviation } from '#core/statistics';
import { writeLayers } from '#formats/table/kinds/layers';
import { writePicks } from '#formats/table/kinds/picks';
import { writeStations } from '#formats/table/kinds/stations';
import { interfaceInflation, shareAtInterfaces } from '#studies/inversion/method/interface-error';
import { sootline, sootlineJson } from '#test/cli';
import { madeUpStudy, scaledLayers, TRUE_LAYERS } from '#test/made-up-inversion';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scratchFolder } from '#test/scratch';

function madeUpCommand(): string[] {
  const folder = scratchFolder();
  const { stations, events } = madeUpStudy({ count: 40 });
  const files = {
    stations: writeStations(stations),
    picks: writePicks(events),
    model: writeLayers(scaledLayers(TRUE_LAYERS, 1.04)),
  };
  const flags = Object.entries(files).flatMap(([name, content]) => {
    writeFileSync(join(folder, `${name}.csv`), content);
    return [`--${name}`, join(folder, `${name}.csv`)];
  });
  return ['invert', ...flags];
}

test('it prints the model, events, corrections and misfits as JSON', () => {
  const result = sootlineJson(madeUpCommand());
  expect(result.model.layers[1].vpKmS).toBeCloseTo(5.6, 1);
  expect(result.model.layers[3]).toMatchObject({ vpErrorKmS: null, vpResolution: 0, pRays: 0 });
  expect(result.events).toHaveLength(40);
  expect(result.events[0]).toMatchObject({
    event: '1',
    originTime: expect.stringMatching(/^1985/),
  });
  expect(result.failed).toEqual([]);
  expect(result.corrections).toHaveLength(12);
  expect(result.unweightedRmsS).toBeLessThan(0.03);
});

test('its flags reach the method', () => {
  const flags = '--iterations 1 --damping 3 --no-station-corrections --fix-vs 1'.split(' ');
  const result = sootlineJson([...madeUpCommand(), ...flags]);
  expect(result).toMatchObject({ damping: 3, corrections: [], ending: 'iteration-limit' });
  expect(result.rmsSByIteration).toHaveLength(2);
  expect(result.model.layers[0].vsKmS).toBe(2.6);
});

test('with slowness damped, the posterior error is v² √((1 − R) / θ), but for events at interfaces', () => {
  const { model, settings, events } = sootlineJson([
    ...madeUpCommand(),
    '--slowness-damping',
    '5000',
  ]);
  expect(settings.slownessDamping).toBe(5000);
  const excess = interfaceInflation(shareAtInterfaces(model, events), events.length) - 1;
  for (const { vpKmS, vpResolution, vpErrorKmS, vpPosteriorErrorKmS } of model.layers.slice(0, 3)) {
    const linearKmS = Math.sqrt(vpPosteriorErrorKmS ** 2 - excess * vpErrorKmS ** 2);
    expect(linearKmS / (vpKmS ** 2 * Math.sqrt((1 - vpResolution) / 5000))).toBeCloseTo(1, 1);
    expect(vpErrorKmS).toBeLessThan(linearKmS);
  }
});

test('the table calls a layer without rays unknown', () => {
  expect(sootline(madeUpCommand()).stdout).toMatch(/90\.00 +unknown +unknown/);
});

test('bad input exits with 1, and bad usage with 2', () => {
  const command = madeUpCommand();
  expect(sootline([...command, '--reference-station', 'NOPE'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('NOPE'),
  });
  expect(sootline([...command, '--damping', '-1']).status).toBe(2);
});

const STOPPED_EARLY = '--no-quality-gate --iterations 5';

describe.skipIf(!hasReferenceData)(
  'against VELEST. Known limit: stopped early with slow layers allowed, Italy just misses',
  () => {
    test.each([
      ['hengill', true, ''],
      ['hengill', false, ''],
      [
        'hengill',
        true,
        '--velest-weights --no-slow-layers --no-quality-gate --iterations 4 --reference-station JA25',
      ],
      ['italy-2016', false, ''],
      ['italy-2016', true, '--no-slow-layers --no-quality-gate --iterations 5'],
      ['italy-2016', true, STOPPED_EARLY],
    ])('%s, starting events %s, %s', { timeout: 60_000 }, (set, hasStarts, flags) => {
      const path = (name: string): string => referencePath('inversion', set, name);
      const table = (name: string): Record<string, number>[] =>
        Papa.parse(readFileSync(path(name), 'utf8').trim(), { header: true, dynamicTyping: true })
          .data;
      const expected = JSON.parse(readFileSync(path('expected.json'), 'utf8'));
      const result = sootlineJson([
        ...['invert', '--stations', path('stations.csv'), '--picks', path('picks.csv')],
        ...['--model', path('start-layers.csv'), ...flags.split(' ').filter(Boolean)],
        ...(hasStarts ? ['--events', path('start-events.csv')] : []),
      ]);

      const layers = table('velest-layers.csv')
        .map((theirs, index) => [result.model.layers[index], theirs])
        .filter(([ours]) => expected.comparable_layer_tops_km.includes(ours.topKm));
      const hypocentres = new Map(
        table('velest-events.csv').map((row) => [String(row.event), row]),
      );
      const events = result.events.map((ours) => [ours, hypocentres.get(ours.event)]);
      const delays = new Map(table('velest-corrections.csv').map((row) => [row.station, row]));
      const scatterS = (wave: string): number =>
        sampleDeviation(
          result.corrections
            .filter((ours) => ours[`${wave}Rays`] >= 20)
            .map((ours) => ours[`${wave}S`] - delays.get(ours.station)[`${wave}_s`]),
        );
      const found = {
        vp_km_s: Math.max(...layers.map(([ours, theirs]) => Math.abs(ours.vpKmS - theirs.vp_km_s))),
        vs_km_s: Math.max(...layers.map(([ours, theirs]) => Math.abs(ours.vsKmS - theirs.vs_km_s))),
        max_rms_s: result.rmsSByIteration.at(-1),
        max_plain_rms_s: result.unweightedRmsS,
        epicentre_median_km: median(events.map(([ours, theirs]) => distanceKm(ours, theirs))),
        depth_median_km: median(
          events.map(([ours, theirs]) => Math.abs(ours.depthKm - theirs.depth_km)),
        ),
        p_correction_std_s: scatterS('p'),
        s_correction_std_s: scatterS('s'),
      };
      expect(layers).toHaveLength(expected.comparable_layer_tops_km.length);
      expect(events.length).toBeGreaterThan(0.95 * expected.events);
      const { tolerances } = expected;
      const missed = Object.keys(tolerances).filter((name) => !(found[name] <= tolerances[name]));
      expect(missed.sort()).toEqual(
        flags === STOPPED_EARLY ? ['epicentre_median_km', 'p_correction_std_s'] : [],
      );
      for (const name of missed) expect(found[name], name).toBeLessThan(1.1 * tolerances[name]);
    });
  },
);

test.skipIf(!hasReferenceData)(
  'a VELEST control file is run as it stands, to VELEST’s answer',
  () => {
    const path = (name) => referencePath('inversion', 'hengill', name);
    const { model, settings, unweightedRmsS } = sootlineJson(['invert', path('velest.cmn')]);
    expect(settings).toMatchObject({
      iterations: 4,
      referenceStation: 'JA25',
      allowSlowLayers: false,
      qualityGate: null,
    });
    expect(unweightedRmsS).toBeLessThan(0.051);
    const theirs = readFileSync(path('velest-layers.csv'), 'utf8')
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    // The five layers that the data decide.
    for (let at = 4; at < 9; at++)
      expect(Math.abs(model.layers[at].vpKmS - theirs[at][1])).toBeLessThan(0.15);
  },
);
