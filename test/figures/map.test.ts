import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { eventLayer } from '#figures/map/event-layer';
import { isWithin, MapFrame } from '#figures/map/frame';
import { mapFraming } from '#figures/map/framing';
import { loadGeography } from '#figures/map/geography';
import { ellipseLayer } from '#figures/map/line-layers';
import { SectionFrame } from '#figures/map/section-frame';
import { SvgPen } from '#figures/pen';

const SIZE = { width: 600, height: 400 };
const MIDDLE = { x: 300, y: 200 };

function ringRecorder() {
  const rings = [];
  const path = {
    moveTo: (x, y) => rings.push([{ x, y }]),
    lineTo: (x, y) => rings.at(-1).push({ x, y }),
    closePath() {},
  };
  return { rings, path };
}

function windsRound(rings, { x, y }) {
  let turns = 0;
  for (const ring of rings) {
    ring.forEach((from, index) => {
      const to = ring[(index + 1) % ring.length];
      if (from.y <= y === to.y <= y) return;
      if (from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y) > x)
        turns += Math.sign(to.y - from.y);
    });
  }
  return turns !== 0;
}

test.each([
  ['El Chichón', 17.36, -93.23, true],
  ['the Gulf of Mexico', 22, -93, false],
  ['Chukotka, east of the date line', 67, -179.9, true],
  ['Chukotka, west of it', 67, 179.9, true],
  ['the Pacific on the date line', -25, 180, false],
  ['Quito', -0.2, -78.5, true],
  ['the Caspian Sea', 38.5, 51, false],
  ['Vostok', -78.46, 106.84, true],
])('%s is drawn as what it is, at any zoom', async (_, latitude, longitude, isLand) => {
  const { land } = await loadGeography();
  for (const pxPerDeg of [10, 300, 50_000]) {
    const frame = new MapFrame({ centre: { latitude, longitude }, pxPerDeg }, SIZE);
    const { rings, path } = ringRecorder();
    for (const outline of land) outline.trace(path, frame);
    expect(windsRound(rings, MIDDLE)).toBe(isLand);
    expect(rings.flat().every((pixel) => isWithin(pixel, SIZE, 5))).toBe(true);
  }
});

test('a network across the date line and the equator fills the view, west to the left', () => {
  const places = [
    { latitude: -0.2, longitude: 179.8 },
    { latitude: 0.2, longitude: -179.8 },
  ];
  const framing = mapFraming(places);
  const frame = framing.frameOf(framing.extent(), SIZE);
  const [west, east] = places.map((place) => frame.pixelOf(place));
  expect(isWithin(west, SIZE) && isWithin(east, SIZE)).toBe(true);
  expect(east.x - west.x).toBeGreaterThan(300);
  // 0.4° of the equator is 44.5 km.
  expect((east.x - west.x) / frame.pxPerKm()).toBeCloseTo(44.5, 1);
});

test('a zoom leaves the place under the pointer where it is', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const centres = fc.record({ latitude: between(-80, 80), longitude: between(-180, 180) });
  const anchors = fc.record({ x: between(0, 600), y: between(0, 400) });
  const holds = fc.property(centres, anchors, between(0.3, 3), (centre, anchor, factor) => {
    const frame = new MapFrame({ centre, pxPerDeg: 400 }, SIZE);
    const { x, y } = new MapFrame(frame.zoomed(factor, anchor), SIZE).pixelOf(
      frame.placeOf(anchor),
    );
    expect(Math.hypot(x - anchor.x, y - anchor.y)).toBeLessThan(1e-6);
  });
  fc.assert(holds, { seed: 1569 });
});

test('an error that runs north-east and down is drawn so, 2.448 deviations long', () => {
  const centre = { latitude: 40, longitude: 10 };
  const covarianceKm2 = [
    [1, 1, 1],
    [1, 1, 1],
    [1, 1, 1],
  ];
  const layer = ellipseLayer([{ id: '1', ...centre, depthKm: 0, covarianceKm2 }]);
  const map = new MapFrame({ centre, pxPerDeg: 1000 }, SIZE);
  const section = new SectionFrame(
    { centre, azimuthDeg: 90 },
    { alongKm: 0, depthKm: 0, pxPerKm: 10 },
    SIZE,
  );
  for (const [frame, rightPx, downPx] of [
    [map, map.pxPerKm(), -map.pxPerKm()],
    [section, 10, 10],
  ]) {
    const { rings, path } = ringRecorder();
    layer.draw({ shape: (_, trace) => trace(path) }, frame);
    const [tip] = rings[0].sort((a, b) => b.x - a.x);
    expect((tip.x - MIDDLE.x) / rightPx).toBeCloseTo(2.448, 3);
    expect((tip.y - MIDDLE.y) / downPx).toBeCloseTo(2.448, 3);
  }
});

test('a click finds the nearest event, and nothing in empty space', () => {
  const events = [0, 0.005].map((longitude, id) => ({
    id: String(id),
    latitude: 0,
    longitude,
    depthKm: 5,
  }));
  const frame = new MapFrame({ centre: events[0], pxPerDeg: 1000 }, SIZE);
  const layer = eventLayer(events, { onpick: ({ id }) => id });
  expect(layer.hit({ x: 304, y: 200 }, frame).pick()).toBe('1');
  expect(layer.hit({ x: 340, y: 200 }, frame)).toBeNull();
});

test("a station's name stays text in a saved drawing", () => {
  const pen = new SvgPen();
  pen.write('<b>A&B</b>', MIDDLE, { colour: 'black' });
  const { svg } = new XMLParser({ htmlEntities: true }).parse(pen.document(SIZE, '"Inter"'));
  expect(svg.text).toBe('<b>A&B</b>');
});
