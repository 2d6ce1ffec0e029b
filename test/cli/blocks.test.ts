import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { separationKm } from '#campaign/location/method/minima';
import { median } from '#core/statistics';
import { writePicks } from '#formats/table/kinds/picks';
import { writeStations } from '#formats/table/kinds/stations';
import { sootline, sootlineJson } from '#test/cli';
import { blockStudy, steppedBlocks } from '#test/made-up-blocks';
import { scratchFolder } from '#test/scratch';

const study = blockStudy(steppedBlocks(), 40, 0.01);

function written(blocks) {
  const folder = scratchFolder();
  const contents = {
    stations: writeStations(study.stations),
    picks: writePicks(study.events),
    model: JSON.stringify(blocks),
  };
  const flags = Object.entries(contents).flatMap(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return [`--${name}`, join(folder, name)];
  });
  return { folder, flags };
}

test('locate takes a block model', () => {
  const { events } = sootlineJson(['locate', ...written(steppedBlocks()).flags]);
  expect(
    median(events.map((event, at) => separationKm(event, study.events[at].truth))),
  ).toBeLessThan(0.15);
});

test('a result of invert is a model for grid, which makes strips and groups them', () => {
  const { folder, flags } = written(steppedBlocks());
  const [result, strips, cells] = ['result.json', 'strips.json', 'cells.csv'].map((name) =>
    join(folder, name),
  );
  const { model } = sootlineJson(['invert', ...flags, '--iterations', '0', '--out', result]);
  expect(model.regions[1]).toMatchObject({
    vpKmS: 6,
    pRays: expect.any(Number),
    vpErrorKmS: expect.any(Number),
  });
  const fine = sootlineJson([
    'grid',
    '--model',
    result,
    '--y-km',
    '-30:30:8',
    '--strips',
    '--out',
    strips,
  ]);
  expect(fine.regions).toHaveLength(32);
  const grouped = sootlineJson(['grid', '--model', strips, '--group', '3', '--out', cells]);
  expect(grouped.regions.map(({ vpKmS }) => vpKmS)).toEqual([6, 4.8, 7]);
  expect(readFileSync(cells, 'utf8').trim().split('\n')).toHaveLength(33);
});

test.each(['locate', 'invert'])('%s refuses a model that lies far from the stations', (command) => {
  const { flags } = written({ ...steppedBlocks(), origin: { latitude: 17, longitude: 100 } });
  const { status, stderr } = sootline([command, ...flags]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/does not cover the stations.*positive east/);
});
