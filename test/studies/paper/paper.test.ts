import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { defineCommand, runCommand } from '#campaign/command';
import { text } from '#core/text';
import { withVips } from '#formats/image/vips';
import { keepOriginal, originals } from '#store/originals';
import { paperCommands } from '#studies/paper/commands';
import { scanImporter } from '#studies/paper/sheets/scan-importer';
import { scratchFolder, scratchSession } from '#test/scratch';

const [WIDTH, HEIGHT] = [1101, 603];
const greyAt = (x: number, y: number) =>
  128 + Math.round(127 * Math.sin(x / 40) * Math.cos(y / 30));
const GREY = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, at) =>
  greyAt(at % WIDTH, Math.floor(at / WIDTH)),
);

function encode(suffix: string, change = (image) => image, dpi = [600, 600]) {
  return withVips((vips) => {
    const bare = vips.Image.newFromMemory(GREY, WIDTH, HEIGHT, 1, 'uchar');
    return change(
      bare.copy({ xres: dpi[0] / 25.4, yres: dpi[1] / 25.4, interpretation: 'b-w' }),
    ).writeToBuffer(suffix);
  });
}

async function importScan(bytes: Uint8Array) {
  const session = scratchSession();
  const path = join(scratchFolder(), 'hoja ñ[1]');
  writeFileSync(path, bytes);
  const importing = defineCommand({
    input: z.object({}),
    async run(_, context) {
      const plan = await scanImporter.plan(
        { name: 'sheet', path, sizeBytes: bytes.length },
        context,
      );
      const original = await keepOriginal(context.campaign, 'sheet', path);
      context.campaign.change(text('', ''), (edit) => {
        edit.put(originals, original);
        plan.apply(edit, original, false);
      });
      return plan.warnings.map(({ code }) => code);
    },
  });
  const warnings = await runCommand(importing, {}, session);
  const run = (name: string, input = {}) =>
    runCommand<z.ZodType, never>(paperCommands[name], input, session);
  const tile = async (level: number, column: number, row: number) =>
    (await run('sheets.tile', { id: '1', level, column, row }))['content'] as Uint8Array;
  return { run, tile, warnings, campaign: session.campaign! };
}

const deep = (factor: number) => (image) =>
  image.linear(factor, 0).cast('ushort').copy({ interpretation: 'grey16' });
const colour = (image) => image.colourspace('srgb');

test.each([
  ['grey PNG', '.png', undefined, 1, 0],
  ['grey PNG with alpha', '.png', (image) => image.bandjoin(255), 1, 0],
  ['16-bit PNG', '.png', deep(257), 1, 0],
  ['palette PNG', '.png[palette]', colour, 3, 3],
  ['grey JPEG', '.jpg[Q=95]', undefined, 1, 3],
  ['progressive colour JPEG', '.jpg[Q=95,interlace]', colour, 3, 3],
  ['tiled LZW BigTIFF', '.tif[tile,bigtiff,compression=lzw]', undefined, 1, 0],
  ['TIFF with white as zero', '.tif[miniswhite]', undefined, 1, 0],
  ['TIFF with 12 bits in 16', '.tif', deep(16), 1, 0],
  ['16-bit colour TIFF', '.tif', (image) => deep(257)(image).colourspace('rgb16'), 3, 0],
])('a %s gives its pixels and resolution', async (_, suffix, change, channels, tolerance) => {
  const { run, tile } = await importScan(await encode(suffix, change));
  expect(await run('sheets.list')).toMatchObject([
    { shape: { widthPx: WIDTH, heightPx: HEIGHT, channels }, recording: { dpi: 600 } },
  ]);
  const corner = await tile(0, 2, 1);
  expect(corner).toHaveLength(77 * 91 * channels);
  const misses = Array.from(corner, (value, index) => {
    const at = Math.floor(index / channels);
    return Math.abs(value - greyAt(1024 + (at % 77), 512 + Math.floor(at / 77)));
  });
  expect(Math.max(...misses)).toBeLessThanOrEqual(tolerance);
});

test('coarser levels are means, and the cache is rebuilt when it is lost', async () => {
  const { tile, campaign } = await importScan(await encode('.png'));
  const half = await tile(1, 0, 0);
  const block = greyAt(200, 400) + greyAt(201, 400) + greyAt(200, 401) + greyAt(201, 401);
  expect(half[200 * 512 + 100]).toBe(Math.round(block / 4));
  rmSync(join(campaign.folder, 'cache'), { recursive: true });
  expect(Buffer.compare(await tile(1, 0, 0), half)).toBe(0);
  await expect(tile(0, 3, 0)).rejects.toThrow('outside the scan');
  for (const folder of ['cache', 'originals'])
    rmSync(join(campaign.folder, folder), { recursive: true });
  await expect(tile(0, 0, 0)).rejects.toThrow('Import the same file again');
});

test.each(['.png', '.jpg', '.jpg[interlace]', '.tif', '.tif[compression=deflate]'])(
  'a truncated %s is refused',
  async (suffix) => {
    const whole = await encode(suffix);
    for (const length of [20, whole.length * 0.5, whole.length * 0.97]) {
      await expect(importScan(whole.subarray(0, length))).rejects.toThrow(
        /^sheet: The image is truncated/,
      );
    }
  },
);

test('a PNG with one wrong byte among its pixels is refused', async () => {
  const png = Buffer.from(await encode('.png'));
  png[png.length >> 1] ^= 0x10;
  await expect(importScan(png)).rejects.toThrow('truncated or damaged');
});

test('an image beyond the limit is refused from its header', async () => {
  const png = Buffer.from(await encode('.png'));
  for (const offset of [16, 20]) png.writeUInt32BE(40_000, offset);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  await expect(importScan(png)).rejects.toThrow(
    '40000 × 40000 pixels, and the limit is 600 million',
  );
});

test('a screen resolution counts as none, and oblong pixels are refused', async () => {
  const { run, warnings } = await importScan(await encode('.png', undefined, [72, 72]));
  expect(warnings).toEqual(['no-dpi']);
  expect(await run('sheets.list')).toMatchObject([{ recording: { dpi: null } }]);
  await expect(importScan(await encode('.tif', undefined, [600, 1200]))).rejects.toThrow(
    '600 dpi across and 1200',
  );
});

test("the edits of one gesture undo together, and a sheet's envelopes go and return with it", async () => {
  const { run, campaign } = await importScan(await encode('.png'));
  const { id } = await run('envelopes.add', { sheetId: '1' });
  for (const minutesApart of [2, 3])
    await run('envelopes.edit', { id, changes: { minutesApart }, gesture: 'a' });
  await run('sheets.remove', { id: '1' });
  expect(await run('envelopes.list')).toEqual([]);
  campaign.step('undo');
  expect(await run('envelopes.list')).toMatchObject([{ minutesApart: 3 }]);
  campaign.step('undo');
  expect(await run('envelopes.list')).toMatchObject([{ minutesApart: 1, estimates: [] }]);
});
