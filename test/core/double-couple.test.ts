import { expect, test } from 'vitest';
import {
  auxiliaryPlane,
  axesOf,
  coupleOf,
  kaganAngleDeg,
  planeOf,
  pRadiation,
  rayToward,
  sRadiation,
} from '#core/double-couple';
import { Random } from '#core/random';
import { anyPlane, radiation } from '#test/made-up-mechanisms';

const plane = (strikeDeg, dipDeg, rakeDeg) => ({ strikeDeg, dipDeg, rakeDeg });

test('P and S radiate as Aki and Richards give them in strike, dip and rake', () => {
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const [fault, azimuthDeg, takeoffDeg] = [
      anyPlane(random),
      random.uniform(0, 360),
      random.uniform(0, 180),
    ];
    const [couple, ray] = [coupleOf(fault), rayToward(azimuthDeg, takeoffDeg)];
    const { p, s } = radiation(fault, azimuthDeg, takeoffDeg);
    expect(pRadiation(couple, ray)).toBeCloseTo(p, 9);
    expect(sRadiation(couple, ray)).toBeCloseTo(s, 6);
    expect(radiation(auxiliaryPlane(fault), azimuthDeg, takeoffDeg).p).toBeCloseTo(p, 6);
    expect(planeOf(couple).rakeDeg).toBeCloseTo(fault.rakeDeg, 5);
  }
});

test('a thrust that dips 30° east is pressed from the west, 15° below the horizon', () => {
  const { p, t } = axesOf(plane(0, 30, 90));
  expect([p.trendDeg, p.plungeDeg, t.trendDeg, t.plungeDeg].map(Math.round)).toEqual([
    270, 15, 90, 75,
  ]);
});

test.each([
  [plane(10, 90, 0), plane(35, 90, 0), 25],
  [plane(0, 90, 0), plane(90, 90, 180), 0],
  [plane(0, 45, 90), plane(0, 45, -90), 90],
  // P goes to T, T to B and B to P: the greatest that there is.
  [plane(45, 90, 0), plane(90, 45, -90), 120],
])('the Kagan angle from %o to %o is %d°', (one, other, angleDeg) => {
  expect(kaganAngleDeg(one, other)).toBeCloseTo(angleDeg, 3);
});
