import { readdirSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { median } from '#core/statistics';
import { addDrums, arrivalsAt, layoutOf, START_US } from '#test/made-up-strips';
import { scratchSession } from '#test/scratch';
import { paperCommands } from '#studies/paper/commands';
import { DRUM_RATE_HZ } from '#studies/paper/method/made-up/drum-record';
import { makeUpSheet, PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { Straightening, STRIP_REACH_MM } from '#studies/paper/method/sheet/straightening';

describe('a straightened strip', () => {
  // On this short arm a swing of 10 mm is drawn 0.63 s late.
  const sineMm = (atS) => (atS > 190 && atS < 290 ? 10 * Math.sin((2 * Math.PI * atS) / 8) : 0);
  const design = {
    ...{ ...PLAIN_SHEET, dpi: 300, lineLengthMm: 240, lineCount: 3, marginMm: 18, tiltDeg: 2 },
    ...{ lineSpacingMm: 14, markHeightMm: 0, noiseMm: 0, blemishCount: 0 },
    stylus: { lengthMm: 80, pivot: 'right', pivotOffsetMm: 0 },
    addMotion: (mm) => mm.forEach((_, at) => (mm[at] = sineMm(at / DRUM_RATE_HZ))),
  };
  const scan = { ...makeUpSheet(design), leftPx: 0, topPx: 0 };
  const map = new SheetMap(layoutOf(design), design);

  test.each([
    ['within a line', 200, scan.pixels],
    ['across the cut edge', 225, scan.pixels],
    ['in dark ink on light paper', 200, scan.pixels.map((level) => 255 - level)],
  ])('shows a sine as a sine, %s', (_, fromS, pixels) => {
    const strip = new Straightening(map, { fromUs: 1e6 * fromS, toUs: 1e6 * (fromS + 30) });
    const { widthPx, heightPx, pixels: tones } = strip.drawFrom({ ...scan, pixels });
    const toneAt = (column, mm) =>
      tones[Math.floor((heightPx / 2) * (1 - mm / STRIP_REACH_MM)) * widthPx + column];
    const along = (lateS) =>
      Array.from({ length: widthPx }, (_, at) =>
        toneAt(at, sineMm(fromS + lateS + (30 * (at + 0.5)) / widthPx)),
      );
    expect(along(0).filter((tone) => tone < 160).length / widthPx).toBeGreaterThan(0.95);
    expect(median(along(0.15))).toBeGreaterThan(200);
    expect(median(along(-0.15))).toBeGreaterThan(200);
  });
});

test("an event's strips come nearest first, from a cache that outlasts a clock's correction", async () => {
  const session = scratchSession();
  const { campaign } = session;
  const run = (name, input = {}) => runCommand(paperCommands[name], input, session);
  const { originsUs } = await addDrums(campaign);
  expect(await run('strips.events')).toMatchObject([{ id: '1' }, { id: '2' }, { id: '3' }]);
  const { strips } = await run('strips.ofEvent', { eventId: '2' });
  expect(strips.map(({ station }) => station)).toEqual(['ALTO', 'OEST', 'SUR', 'ESTE', 'NORT']);
  for (const { station, predicted, fromUs, toUs } of strips) {
    const { pUs, sUs } = arrivalsAt(station, originsUs[1]);
    expect(Math.abs(predicted[1].timeUs - sUs)).toBeLessThan(2e4);
    expect([fromUs <= pUs - 1e7, toUs >= sUs + 3e7]).toEqual([true, true]);
  }
  expect((await run('strips.codas', { eventId: '1' })).codas).toHaveLength(4);

  const [piece] = strips[0].pieces;
  const { content } = await run('strips.piece', piece);
  expect(await run('strips.prepare')).toEqual({ sheetCount: 5, problems: [] });
  const cached = join(campaign.folder, 'cache', 'strips', piece.key);
  // A file that a power cut left short is made again; and by decoding, the picture is the same.
  truncateSync(cached, 100);
  expect(Buffer.from((await run('strips.piece', piece)).content).equals(content)).toBe(true);
  rmSync(cached);
  expect(await run('strips.prepare')).toMatchObject({ sheetCount: 1 });
  expect((await run('strips.piece', piece)).content.equals(content)).toBe(true);

  const { id, recording } = (await run('sheets.list')).find((one) => one.id === piece.sheetId);
  const clockChecks = [{ timeUs: START_US, errorS: 0.4 }];
  await run('sheets.edit', { id, recording: { ...recording, clockChecks } });
  const firstPiece = async () =>
    (await run('strips.ofEvent', { eventId: '2' })).strips.find((one) => one.sheetId === id)
      .pieces[0];
  expect(await firstPiece()).toMatchObject({ key: piece.key, fromUs: piece.fromUs - 4e5 });
  await run('sheets.edit', {
    id,
    recording: { ...recording, stylus: { ...recording.stylus, lengthMm: 90 } },
  });
  expect((await firstPiece()).key).not.toBe(piece.key);
  await run('strips.prepare');
  expect(readdirSync(join(campaign.folder, 'cache', 'strips'))).not.toContain(
    piece.key.split('/')[0],
  );
});
