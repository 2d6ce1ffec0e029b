import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Relief, VOID } from '#core/elevation';
import { pointToward } from '#core/geodesy';
import { Random } from '#core/random';
import { NO_CHOICES } from '#figures/artwork';
import { forPrint } from '#figures/look';
import { mapScene, sectionScene } from '#figures/map/compose';
import { eventLayer, selectionLayer } from '#figures/map/event-layer';
import { MapFrame } from '#figures/map/frame';
import { loadGeography } from '#figures/map/geography';
import { profileOf } from '#figures/map/profile-layer';
import { reliefLayer } from '#figures/map/relief-layer';
import { artworkOf, frameIn } from '#figures/map/scene';
import { SEA_RGB, shade } from '#figures/map/shading';
import { stationLayer } from '#figures/map/station-layer';
import { boxOfWords } from '#figures/map/watched-pen';
import { RecordingPen } from '#figures/print/drawing';
import { flawsOf } from '#figures/print/flaws';
import { drawSphere } from '#studies/mechanisms/figures/sphere';

/** 85 mm at 8 pt. */
const COLUMN_PX = 331;
const CENTRE = { latitude: 18, longitude: -102.2 };

function recorder() {
  const found = { words: [], discs: [], images: [], insets: [] };
  const ignore = () => {};
  const path = { moveTo: ignore, lineTo: ignore, closePath: ignore, rect: ignore };
  const pen = {
    pixelRatio: 1,
    shape: ({ fill }, trace) =>
      trace({
        ...path,
        circle: (x, y, r) =>
          fill && found.discs.push({ x: x - r, y: y - r, width: 2 * r, height: 2 * r }),
      }),
    write: (words, at, lettering) =>
      found.words.push({ words, ...boxOfWords(words, at, lettering) }),
    image: (raster, box) => found.images.push({ raster, box }),
    clipped: (_, draw) => draw(),
    within: (box) => found.insets.push(box),
  };
  return { pen, ...found };
}

function printed(scene, choices = NO_CHOICES) {
  const artwork = artworkOf(scene);
  const size = { width: COLUMN_PX, height: artwork.heightFor(COLUMN_PX, choices) };
  const drawn = recorder();
  forPrint(() => artwork.draw(drawn.pen, size, choices));
  return { ...drawn, size, said: drawn.words.map(({ words }) => words) };
}

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function scattered(seed, count, spreadKm) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) => ({
    ...pointToward(CENTRE, random.uniform(0, 360), random.uniform(0, spreadKm)),
    id: String(index),
    code: `ST${index}`,
    elevationM: 0,
    depthKm: random.uniform(5, 30),
    magnitude: random.uniform(1, 5),
  }));
}

/** A cone 2,000 m high and 0.1° in radius, on a plain at 100 m. */
function cone() {
  const values = Int16Array.from({ length: 200 * 200 }, (_, cell) => {
    const awayDeg = Math.hypot((cell % 200) - 99.5, Math.floor(cell / 200) - 99.5) / 500;
    return Math.round(100 + 2000 * Math.max(0, 1 - awayDeg / 0.1));
  });
  const bounds = { west: -102.4, east: -102, south: 17.8, north: 18.2 };
  return new Relief([{ ...bounds, columns: 200, rows: 200, unitM: 1, values }]);
}

test('in one column, no words and no inset cover other words or an event, or run off the page', async () => {
  const geography = await loadGeography();
  const holds = fc.property(fc.nat(), fc.integer({ min: 2, max: 400 }), (seed, spreadKm) => {
    const [events, stations] = [scattered(seed, 60, spreadKm), scattered(seed + 1, 12, spreadKm)];
    const places = scattered(seed + 2, 5, spreadKm).map((one) => ({
      ...one,
      name: `Cerro ${one.id}`,
    }));
    const layers = [eventLayer(events), stationLayer(stations)];
    const scene = mapScene(
      { ...geography, own: { places } },
      { layers, fitTo: [...events, ...stations] },
    );
    const { words, discs, insets, size, said } = printed(scene);
    const boxes = [...words, ...insets];
    const covering = boxes.filter((box, at) =>
      [...boxes.slice(at + 1), ...discs].some((other) => overlap(box, other)),
    );
    expect(covering).toEqual([]);
    const isOff = ({ x, y, width, height }) =>
      Math.min(x, y, size.width - x - width, size.height - y - height) < 0;
    expect(words.filter(isOff)).toEqual([]);
    expect(said.filter((one) => one.startsWith('ST')).length).toBeGreaterThanOrEqual(9);
  });
  fc.assert(holds, { seed: 85, numRuns: 12 });
});

test('a map has its degrees, towns and inset, and a saved one no ring and no unticked layer', async () => {
  const events = scattered(1, 3, 5);
  const fitTo = [0, 90, 180, 270].map((bearing) => pointToward(CENTRE, bearing, 90));
  const ring = { ...selectionLayer(events[0]), draw: () => expect.unreachable() };
  const scene = mapScene(await loadGeography(), { layers: [eventLayer(events), ring], fitTo });
  const whole = printed(scene);
  expect(whole.said).toEqual(
    expect.arrayContaining(['102.0°W', '17.5°N', '18.0°N', 'Coalcoman', 'Depth (km)']),
  );
  expect(whole.insets).toHaveLength(1);
  const bare = printed(scene, { hidden: ['Towns', 'Locator inset', 'Legend'], limits: {} });
  expect([bare.insets, bare.said.filter((one) => /Coalc|Depth/.test(one))]).toEqual([[], []]);
});

test('a saved map ends at the limits given, across the date line too', () => {
  const { framing } = mapScene(null, { layers: [], fitTo: [CENTRE] });
  const limits = { xMin: 178, xMax: -179, yMin: -19, yMax: -17 };
  const shown = framing
    .frameOf(limits, { width: 400, height: framing.heightFor(limits, 400) })
    .extent();
  expect([(shown.xMin + 360) % 360, shown.xMax - shown.xMin, shown.yMin, shown.yMax]).toEqual(
    [178, 3, -19, -17].map((degrees) => expect.closeTo(degrees, 6)),
  );
});

test.each([
  ['a slab', 40, 10, 30],
  ['a deep nest', 8, 140, 150],
  ['a swarm under a volcano', 2, 1, 6],
])('%s fills its saved section, whose dips are true', (_, halfKm, topKm, bottomKm) => {
  const fitTo = [0, 0.5, 1].map((share) => ({
    ...pointToward(CENTRE, 30, 100 + 2 * halfKm * share),
    depthKm: topKm + (bottomKm - topKm) * share,
  }));
  const scene = sectionScene(undefined, {
    line: { centre: CENTRE, azimuthDeg: 30 },
    layers: [],
    fitTo,
  });
  const { size, said } = printed(scene);
  const frame = frameIn(scene, size);
  const [from, to] = [frame.pixelOf(fitTo[0]), frame.pixelOf(fitTo[2])];
  const [across, down] = [to.x - from.x, to.y - from.y];
  expect(across / frame.inner.width).toBeGreaterThan(0.7);
  expect(down / frame.inner.height).toBeGreaterThan(0.5);
  expect(down / across).toBeCloseTo((bottomKm - topKm) / (2 * halfKm), 4);
  expect(said).toContain('Azimuth 30°, no vertical exaggeration');
});

test('a stretched section says so, however long its name', () => {
  const saidOf = (name) => {
    const line = { centre: CENTRE, azimuthDeg: 30, stretch: 5, name };
    return printed(sectionScene(undefined, { line, layers: [], fitTo: scattered(1, 9, 30) })).said;
  };
  expect(saidOf('B')).toEqual(
    expect.arrayContaining(['B′', 'Azimuth 30°, vertical exaggeration ×5']),
  );
  expect(saidOf('Across the trench at Lázaro Cárdenas').join()).toContain('×5');
});

test("a section's profile is the cone's, ends with the tile, and is kept in view", () => {
  const line = { centre: CENTRE, azimuthDeg: 0 };
  // A tenth of a degree is 11.07 km at this latitude.
  const heightsM = profileOf(cone(), line, [-5.535, 27.675], 3).map(({ heightM }) => heightM);
  expect(heightsM).toEqual([expect.closeTo(1100, -1), expect.closeTo(1100, -1), 100, NaN]);
  const { framing } = sectionScene(cone(), { line, layers: [], fitTo: scattered(1, 9, 8) });
  expect(framing.extent().yMin).toBeLessThan(-2.1);
});

test('a cone is lit from the north-west where it stands, and a small pan shades nothing anew', () => {
  const layer = reliefLayer(cone());
  const frame = new MapFrame({ centre: CENTRE, pxPerDeg: 700 }, { width: 500, height: 400 });
  const { pen, images } = recorder();
  layer.draw(pen, frame);
  const [{ raster, box }] = images;
  const dotAt = (bearingDeg, awayKm) => {
    const { x, y } = frame.pixelOf(pointToward(CENTRE, bearingDeg, awayKm));
    const column = Math.floor(((x - box.x) / box.width) * raster.width);
    const row = Math.floor(((y - box.y) / box.height) * raster.height);
    return raster.rgba[4 * (row * raster.width + column)];
  };
  const level = dotAt(0, 15);
  expect(dotAt(315, 1)).toBeGreaterThan(level + 10);
  expect(dotAt(135, 1)).toBeLessThan(level - 10);
  expect(dotAt(135, 10)).toBeLessThan(level - 10);
  expect(dotAt(135, 12)).toBe(level);
  layer.draw(pen, new MapFrame(frame.panned(20, 5), frame));
  expect(images[1].raster).toBe(raster);
});

test('a height of zero is opaque sea, and a void is clear', () => {
  const dotsOf = (value) => {
    const grid = { west: 0, east: 1, south: 0, north: 1, columns: 2, rows: 2, unitM: 1 };
    const relief = new Relief([{ ...grid, values: new Int16Array(4).fill(value) }]);
    return [...shade(relief, { perDeg: 4, left: 1, top: -2, width: 1, height: 1 }, false).rgba];
  };
  expect(dotsOf(0)).toEqual([...SEA_RGB.light, 255]);
  expect([VOID, -20, 20].map((value) => dotsOf(value)[3])).toEqual([0, 0, 255]);
});

test('labels of crowded stations on a focal sphere are all written, and do not overlap', () => {
  const rays = Array.from({ length: 8 }, (_, at) => ({
    station: `ST${at}`,
    polarity: 'up',
    azimuthDeg: 80 + 6 * at,
    takeoffDeg: 60 + 15 * (at % 2),
  }));
  const pen = new RecordingPen(1, new Map());
  const size = { width: 290, height: 290 };
  drawSphere(pen, size, { rays, solution: null, acceptable: [] });
  expect(pen.marks.filter(({ words }) => words?.startsWith('ST'))).toHaveLength(8);
  expect(flawsOf({ ...size, marks: pen.marks })).toEqual({ cut: [], overlapping: [] });
});
