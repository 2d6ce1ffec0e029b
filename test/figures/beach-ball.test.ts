import { expect, test } from 'vitest';
import { coupleOf } from '#core/double-couple';
import { Random } from '#core/random';
import { seenInSection, traceCompression } from '#figures/map/beach-ball';
import { anyPlane, radiation } from '#test/made-up-mechanisms';

const DEG = 180 / Math.PI;

/** Whether a point of a ball of radius 100, with y down the page, is inked. */
function inkOf(couple) {
  const rings = [];
  const path = {
    moveTo: (x, y) => rings.push([[x, y]]),
    lineTo: (x, y) => rings.at(-1).push([x, y]),
    closePath() {},
  };
  traceCompression(path, { x: 0, y: 0, radiusPx: 100 }, couple);
  const crossings = (ring, x, y) =>
    ring.filter(([ax, ay], at) => {
      const [bx, by] = ring[(at + 1) % ring.length];
      return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
    }).length;
  return (x, y) => rings.some((ring) => crossings(ring, x, y) % 2 === 1);
}

test('a ball is inked just where the first motion is up', () => {
  const random = new Random(3);
  const exact = [0, 45, 90].flatMap((dipDeg) =>
    [0, 90, -90, 180].map((rakeDeg) => ({ strikeDeg: 0, dipDeg, rakeDeg })),
  );
  for (const plane of [...exact, ...Array.from({ length: 30 }, () => anyPlane(random))]) {
    const isInked = inkOf(coupleOf(plane));
    for (let point = 0; point < 30; point++) {
      const [azimuthDeg, takeoffDeg] = [random.uniform(0, 360), random.uniform(0, 88)];
      const { p } = radiation(plane, azimuthDeg, takeoffDeg);
      const radius = 100 * Math.SQRT2 * Math.sin(takeoffDeg / 2 / DEG);
      const [x, y] = [radius * Math.sin(azimuthDeg / DEG), -radius * Math.cos(azimuthDeg / DEG)];
      if (Math.abs(p) > 0.02) expect(isInked(x, y)).toBe(p > 0);
    }
  }
});

test('a section shows the far half of the ball', () => {
  // With east on the right one looks north. This fault has T to the north-east.
  const strikeSlip = inkOf(seenInSection(coupleOf({ strikeDeg: 0, dipDeg: 90, rakeDeg: 0 }), 90));
  expect([strikeSlip(50, 3), strikeSlip(-50, 3)]).toEqual([true, false]);
  // T of this thrust plunges 75° to the east.
  const thrust = inkOf(seenInSection(coupleOf({ strikeDeg: 0, dipDeg: 30, rakeDeg: 90 }), 90));
  expect([thrust(50, 50), thrust(-50, 50)]).toEqual([true, false]);
});
