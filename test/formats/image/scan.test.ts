import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { decodeGreyScan, inspectScans } from '#formats/image/scan';
import { withVips } from '#formats/image/vips';
import {
  flateImage,
  GREY,
  imageFile,
  pageOf,
  pdfOf,
  pointsOf,
  TEXT_PAGE,
  tiffOf,
} from '#test/made-up-pdf';
import { scratchFolder } from '#test/scratch';

function picture(widthPx: number, heightPx: number, greyAt: (x: number, y: number) => number) {
  const pixels = Uint8Array.from({ length: widthPx * heightPx }, (_, at) =>
    greyAt(at % widthPx, Math.floor(at / widthPx)),
  );
  return { widthPx, heightPx, pixels };
}

const [WIDTH, HEIGHT] = [1003, 611];
const random = new Random(12);
// Any resampling would change noise.
const NOISE = picture(WIDTH, HEIGHT, () => random.uniform(0, 256));
const noiseAt = (x: number, y: number) => NOISE.pixels[y * WIDTH + x];

function fileOf(bytes: Uint8Array, page?: number) {
  const path = join(scratchFolder(), 'scan');
  writeFileSync(path, bytes);
  return { name: 'scan', path, page };
}

async function expectPixels(bytes: Uint8Array, expected, dpi = 300, page?: number) {
  const found = await decodeGreyScan(fileOf(bytes, page));
  expect([found.widthPx, found.heightPx]).toEqual([expected.widthPx, expected.heightPx]);
  expect(found.pixels.filter((grey, at) => grey !== expected.pixels[at]).length).toBe(0);
  for (const one of found.dpi!) expect(Math.abs(one - dpi)).toBeLessThan(0.001 * dpi);
}

async function expectRefusal(bytes: Uint8Array, message: RegExp) {
  await expect(inspectScans(fileOf(bytes))).rejects.toThrow(message);
}

const jpegImage = (data: Uint8Array) => ({ ...NOISE, entries: `${GREY} /Filter /DCTDecode`, data });

test.each([200, 350, 600, 1200])('a PDF at %i dpi gives the very pixels that were scanned', (dpi) =>
  expectPixels(pdfOf([pageOf(flateImage(NOISE), dpi)]), NOISE, dpi),
);

test('a JPEG gives the same pixels in a PDF as on its own', async () => {
  const jpeg = await imageFile(NOISE, '.jpg');
  await expectPixels(pdfOf([pageOf(jpegImage(jpeg), 300)]), await decodeGreyScan(fileOf(jpeg)));
});

test('JPEG 2000 is read', async () => {
  const ramp = picture(64, 48, (x, y) => 3 * x + y);
  const data = readFileSync('test/data/scans/ramp.jp2');
  await expectPixels(pdfOf([pageOf({ ...ramp, entries: '/Filter /JPXDecode', data }, 300)]), ramp);
});

test('one-bit scans are read, as CCITT group 4 and as JBIG2', async () => {
  const bits = picture(WIDTH, HEIGHT, (x, y) => ((x * x + 3 * y) % 97 < 30 ? 0 : 255));
  const tiff = await imageFile(
    bits,
    `.tif[bitdepth=1,miniswhite,compression=ccittfax4,tile-height=1024]`,
  );
  // Its one strip lies between its header and its directory.
  const group4 = tiff.subarray(8, tiff.readUInt32LE(4));
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer).swap32();
  const segment = (number: number, type: number, ...parts: Uint8Array[]) => {
    const body = Buffer.concat(parts);
    return [words(number), Buffer.of(type, 0, 1), words(body.length), body];
  };
  const size = words(WIDTH, HEIGHT, 0, 0);
  // ITU-T T.88: a page, and on it one generic region in the same code as group 4.
  const jbig2 = Buffer.concat([
    ...segment(0, 48, size, Buffer.of(0, 0, 0)),
    ...segment(1, 38, size, Buffer.of(0, 1), group4),
  ]);
  for (const [filter, data] of [
    [`/CCITTFaxDecode /DecodeParms << /K -1 /Columns ${WIDTH} >>`, group4],
    ['/JBIG2Decode', jbig2],
  ] as const) {
    const entries = `/ColorSpace /DeviceGray /BitsPerComponent 1 /Filter ${filter}`;
    await expectPixels(pdfOf([pageOf({ ...bits, entries, data }, 300)]), bits);
  }
});

test('colours keep their order', async () => {
  const red = {
    widthPx: 90,
    heightPx: 60,
    pixels: picture(270, 60, (x) => (x % 3 ? 0 : 255)).pixels,
  };
  const pdf = pdfOf([pageOf(flateImage(red, GREY.replace('Gray', 'RGB')), 300)]);
  // BT.601: 0.299 of 255.
  await expectPixels(
    pdf,
    picture(90, 60, () => 77),
  );
});

test.each([
  [90, picture(HEIGHT, WIDTH, (x, y) => noiseAt(y, HEIGHT - 1 - x))],
  [180, picture(WIDTH, HEIGHT, (x, y) => noiseAt(WIDTH - 1 - x, HEIGHT - 1 - y))],
  [270, picture(HEIGHT, WIDTH, (x, y) => noiseAt(WIDTH - 1 - y, x))],
])('a page that is turned by %i° lies as a viewer shows it', (degrees, expected) =>
  expectPixels(pdfOf([pageOf(flateImage(NOISE), 300, `/Rotate ${degrees}`)]), expected),
);

test('strips within a form make one image, without the margins, the stamp or the logo', async () => {
  const tops = [0, 128, 256, 384, 512];
  const strips = tops.map((top) =>
    picture(WIDTH, Math.min(128, HEIGHT - top), (x, y) => noiseAt(x, top + y)),
  );
  const form = strips.map(({ heightPx }, at) => {
    const [w, h, y] = [WIDTH, heightPx, HEIGHT - tops[at] - heightPx].map((px) =>
      pointsOf(px, 350),
    );
    return `q ${w} 0 0 ${h} 0 ${y} cm /I${at} Do Q`;
  });
  const page = {
    size: [595, 842],
    images: [...strips, picture(200, 200, () => 0)].map((one) => flateImage(one)),
    form: form.join('\n'),
    content: 'q 1 0 0 1 50.3 400.7 cm /F Do Q 60 420 50 50 re f 10 0 0 10 500 20 cm /I5 Do',
  };
  await expectPixels(pdfOf([page]), NOISE, 350);
});

test('each page that holds a scan is listed, and any can be read', async () => {
  const other = picture(900, 700, (x, y) => x ^ y);
  const thumbnail = picture(100, 61, () => 9);
  const pdf = pdfOf([pageOf(flateImage(NOISE), 300), TEXT_PAGE, pageOf(flateImage(other), 300)]);
  for (const bytes of [pdf, tiffOf([NOISE, thumbnail, other])]) {
    expect(await inspectScans(fileOf(bytes))).toMatchObject([{ page: 1 }, { page: 3, pages: 3 }]);
    await expectPixels(bytes, other, 300, 3);
    await expect(decodeGreyScan(fileOf(bytes, 2))).rejects.toThrow('Page 2 holds no scanned image');
    await expect(decodeGreyScan(fileOf(bytes, 4))).rejects.toThrow('ends with page 3');
  }
});

test('a PDF with no image is refused', () =>
  expectRefusal(pdfOf([TEXT_PAGE, TEXT_PAGE]), /^scan: The PDF holds no scanned image/));

test('a cut file is refused, and so is a cut image in a whole one', async () => {
  const whole = pageOf(flateImage(NOISE), 300);
  await expectRefusal(pdfOf([whole]).subarray(0, 300_000), /^scan: The PDF is truncated/);
  const half = flateImage({ ...NOISE, pixels: NOISE.pixels.subarray(0, 310 * WIDTH) });
  await expectRefusal(pdfOf([whole, pageOf(half, 300)]), /^scan: Page 2: .* only 50% of them/);
  const cut = (await imageFile(NOISE, '.jpg')).subarray(0, 100_000);
  const closed = Buffer.concat([cut, Buffer.of(0xff, 0xd9)]);
  const jpx = { ...NOISE, entries: '/Filter /JPXDecode', data: cut };
  for (const bytes of [
    closed,
    pdfOf([pageOf(jpegImage(closed), 300)]),
    pdfOf([pageOf(jpx, 300)]),
    tiffOf([NOISE]).subarray(0, -5000),
  ]) {
    await expectRefusal(bytes, /^scan: The image is truncated/);
    await expect(decodeGreyScan(fileOf(bytes))).rejects.toThrow('truncated');
  }
  await expectRefusal(tiffOf([NOISE, NOISE]).subarray(0, -5000), /^scan: Page 2: .* truncated/);
  await expectRefusal(tiffOf([NOISE, NOISE]).subarray(0, WIDTH * HEIGHT + 140), /truncated/);
});

test.each(['.png', '.png[interlace]', '.png[bitdepth=2,interlace]'])(
  'a %s that holds fewer pixels than it declares is refused',
  async (suffix) => {
    const png = await imageFile(NOISE, suffix);
    expect(await inspectScans(fileOf(png))).toHaveLength(1);
    png.writeUInt32BE(HEIGHT + 1, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    await expectRefusal(png, /^scan: .* declares 1003 × 612 pixels, and holds only 99%/);
    await expect(decodeGreyScan(fileOf(png))).rejects.toThrow('declares 1003 × 612');
  },
);

test.each(['.jpg', '.tif'])(
  'a %s that a camera held on its side lies as a viewer shows it',
  async (suffix) => {
    const bytes = await withVips((vips, own) => {
      const image = own(vips.Image.newFromMemory(NOISE.pixels, WIDTH, HEIGHT, 1, 'uchar'));
      const tagged = own(image.copy({ xres: 300 / 25.4, yres: 300 / 25.4 }));
      tagged.setInt('orientation', 6);
      return tagged.writeToBuffer(suffix);
    });
    const { widthPx, pixels } = await decodeGreyScan({ ...fileOf(bytes), isAsStored: true });
    expect(widthPx).toBe(WIDTH);
    // Exif: with 6, the first stored row is the right side, and the first column the top.
    await expectPixels(
      bytes,
      picture(HEIGHT, WIDTH, (x, y) => pixels[(HEIGHT - 1 - x) * WIDTH + y]),
    );
  },
);

test('nothing holds on to the pixels of a scan that was read', async () => {
  const png = await withVips((vips, own) =>
    own(vips.Image.newFromMemory(NOISE.pixels, WIDTH, HEIGHT, 1, 'uchar')).writeToBuffer('.png'),
  );
  const kept = await decodeGreyScan(fileOf(png)).then(({ pixels }) => new WeakRef(pixels));
  await setImmediate();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  expect(kept.deref()?.length).toBeUndefined();
});
