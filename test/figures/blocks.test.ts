import { expect, test } from 'vitest';
import { QUANTITIES, regionValues } from '#figures/blocks/quantities';
import { blockSections } from '#studies/inversion/block-sections';
import { blocksOf, placeAt } from '#test/made-up-blocks';

/** A region for each cell, with these Vp and resolutions. */
function solved(grid, parts) {
  let count = 0;
  const blocks = blocksOf(
    grid,
    parts.map(([vpKmS]) => [vpKmS, 3]),
    () => count++,
  );
  const regions = blocks.regions.map((region, at) => {
    const [, resolution] = parts[at];
    const rays = resolution > 0 ? 9 : 0;
    return {
      ...region,
      vpResolution: resolution,
      vsResolution: resolution,
      pRays: rays,
      sRays: rays,
    };
  });
  return { ...blocks, regions };
}

test('an anomaly is against the resolved cells at the same depth, and the rest are masked', () => {
  const model = solved({ xKm: [0, 1], yKm: [0, 1, 2, 3], zKm: [0, 1, 2] }, [
    [4.5, 1],
    [5.5, 1],
    [9, 0],
    [7, 1],
    [7, 0.4],
    [7, 1],
  ]);
  const values = regionValues(model, model.regions, QUANTITIES.vpAnomaly, 0.5);
  const near = (percent) => expect.closeTo(percent, 0.5);
  expect(values).toEqual([near(-10), near(10), null, near(0), null, near(0)]);
});

test("a report's sections cross the strike where most events lie", () => {
  const grid = { xKm: [0, 10, 20, 30], yKm: [0, 10, 20], zKm: [0, 10, 20] };
  const model = solved(grid, Array(12).fill([6, 1]));
  const events = [placeAt(25, 5, 15), placeAt(99, 15, 15), placeAt(5, 5, 5)];
  const figures = blockSections({ model, start: model.regions, events, stations: [] });
  expect(figures.map(({ caption }) => caption.en.split(':')[0])).toEqual([
    'Across strike, x from 20 to 30 km',
    'Across strike, x from 20 to 30 km',
    'Depth slice, z from 10 to 20 km',
  ]);
});
