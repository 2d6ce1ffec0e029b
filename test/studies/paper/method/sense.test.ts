import { expect, test } from 'vitest';
import { Ink } from '#studies/paper/method/lines/ink';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { drawerSheet } from '#test/drawer/sheet';

test.each([403, 427])('marks that tape lengthens do not turn a sheet over (seed %i)', (seed) => {
  const sheet = drawerSheet(seed, {
    damage: 'tape',
    signal: 'legible',
    lineCount: 9,
    minutesPerLine: 3,
  });
  expect(readSheet(new Ink(sheet), sheet.anchor).layout.along.x).toBeGreaterThan(0.99);
});
