import { open } from 'node:fs/promises';
import { addDecoder, BaseDecoder, GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { InputError } from '#core/problem';
import { sum } from '#core/statistics';
import { heightsOf, MOST_DEM_CELLS, type Coding, type Dem, type DemFile } from './heights';
import { unpackLzw } from './lzw';
import { problems } from './messages';
import { regridded, type Placement } from './regrid';
import { systemOf, type GeoKeys } from './systems';

const PIXEL_IS_POINT = 2;
const SIGNED = 2;
const ALPHAS = [1, 2];
/** EPSG's codes of units and of vertical systems, and the names that GDAL writes. */
const FEET: readonly [unitM: number, names: string[]][] = [
  [0.3048, ['9002', '6130', '6131', '6132', '8050', '8228', 'ft', 'foot', 'feet']],
  [1200 / 3937, ['9003', '5702', '6360', '8052', 'us survey foot']],
];
const BY_DIFFERENCES = 2;
/** The library reads a little past what it needs, even at the file's end. */
const SLACK_BYTES = 65_536;

const LZW = 5;

/** On a damaged strip the library's own goes round in a circle, until the program runs out of memory. */
class LzwDecoder extends BaseDecoder {
  override decodeBlock(packed: ArrayBufferLike): ArrayBuffer {
    const { tileWidth, tileHeight, bitsPerSample } = this.parameters;
    const bits = typeof bitsPerSample === 'number' ? bitsPerSample : sum(Array.from(bitsPerSample));
    // A single strip may claim any number of rows.
    const cells = Math.min(tileWidth * tileHeight, 2 * MOST_DEM_CELLS);
    return unpackLzw(new Uint8Array(packed), cells * Math.ceil(bits / 8)).buffer;
  }
}
addDecoder(LZW, async () => LzwDecoder);

type Slice = Readonly<{ offset: number; length: number }>;

/** Reads no more than the file can hold, whatever lengths a damaged header claims. */
async function withImage<Result>(
  { path, sizeBytes }: DemFile,
  use: (image: GeoTIFFImage) => Result | Promise<Result>,
): Promise<Result> {
  const handle = await open(path);
  const fetchSlice = async ({ offset, length }: Slice): Promise<Slice & { data: ArrayBuffer }> => {
    if (!(offset + length <= sizeBytes + SLACK_BYTES && offset <= sizeBytes))
      throw new InputError(problems.cutShort);
    const bytes = new Uint8Array(length);
    await handle.read(bytes, 0, length, offset);
    return { offset, length, data: bytes.buffer };
  };
  try {
    const tiff = await GeoTIFF.fromSource({
      fileSize: sizeBytes,
      fetchSlice,
      fetch: (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data)),
      close: async () => {},
    });
    // Read piecemeal, the offsets of a big-endian file come back with their bytes reversed.
    tiff.parser.eager = true;
    return await use(await tiff.getImage());
  } finally {
    await handle.close();
  }
}

/** Whether a TIFF is of the ground and no scan: it is placed on the Earth, or has signed values or voids. */
export function isGroundTiff(file: DemFile): Promise<boolean> {
  return withImage(file, (image) => {
    const tags = image.getFileDirectory();
    if (tags.hasTag('GeoKeyDirectory')) return true;
    const isDeepGrey = image.getSamplesPerPixel() === 1 && image.getBitsPerSample() > 8;
    const signs = ['ModelTiepoint', 'ModelTransformation', 'GDAL_NODATA'] as const;
    return (
      isDeepGrey && (image.getSampleFormat() === SIGNED || signs.some((tag) => tags.hasTag(tag)))
    );
  }).catch(() => false);
}

export function readGeoTiff(file: DemFile): Promise<Dem> {
  return withImage(file, (image) => demOf(image, file)).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    throw new InputError(problems.damaged(error instanceof Error ? error.message : String(error)));
  });
}

async function demOf(image: GeoTIFFImage, file: DemFile): Promise<Dem> {
  const tags = image.getFileDirectory();
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const hasAlpha = ALPHAS.includes((await tags.loadValue('ExtraSamples'))?.[0] ?? 0);
  if (image.getSamplesPerPixel() !== (hasAlpha ? 2 : 1) || image.getBitsPerSample() <= 8)
    throw new InputError(problems.picture);
  if (columns * rows > MOST_DEM_CELLS)
    throw new InputError(problems.tooLarge(columns, rows, MOST_DEM_CELLS));
  const keys: GeoKeys = image.getGeoKeys() ?? {};
  const placement = await placementOf(image, keys);
  const system = systemOf(keys);
  // The library sums such differences in the wrong order of bytes, and says nothing.
  if (!image.littleEndian && (await tags.loadValue('Predictor')) === BY_DIFFERENCES)
    throw new InputError(problems.damaged('big-endian, PREDICTOR=2'));
  if (image.getBitsPerSample() > 64 || image.getBytesPerPixel() > 16)
    throw new Error('bits per sample');
  await checkPieces(image, file);
  const [given, alpha] = await image.readRasters();
  const opaque = alpha
    ? Float32Array.from(given, (value, cell) => (alpha[cell] ? value : NaN))
    : given;
  const { heights, ...facts } = heightsOf(opaque, columns, await codingOf(image, keys));
  const grid = regridded(heights, placement, system);
  return { format: 'GeoTIFF', system: system.name, columns, rows, ...facts, grid };
}

/** The library would read zeros for what is missing, which is sea level. */
async function checkPieces(image: GeoTIFFImage, { sizeBytes }: DemFile): Promise<void> {
  const tags = image.getFileDirectory();
  const kind = image.isTiled ? 'Tile' : 'Strip';
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  const count = Math.ceil(image.getWidth() / width) * Math.ceil(image.getHeight() / height);
  if (!(count <= sizeBytes && width * height <= 2 * MOST_DEM_CELLS)) throw new Error('tile size');
  for (let piece = 0; piece < count; piece++) {
    const offset = Number(await tags.loadValueIndexed(`${kind}Offsets`, piece));
    const length = Number(await tags.loadValueIndexed(`${kind}ByteCounts`, piece));
    if (!(offset + length <= sizeBytes)) throw new InputError(problems.cutShort);
  }
}

/** By the OGC's GeoTIFF standard: a whole raster position is a cell's corner, unless cells are points. */
async function placementOf(image: GeoTIFFImage, keys: GeoKeys): Promise<Placement> {
  const tags = image.getFileDirectory();
  const middle = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const matrix = await tags.loadValue('ModelTransformation');
  const tie = await tags.loadValue('ModelTiepoint');
  const scale = await tags.loadValue('ModelPixelScale');
  if (tie && scale) {
    const [column, row, , x, y] = tie;
    const [xPerColumn, yPerRow] = [scale[0], -scale[1]];
    const first = { x: x + (middle - column) * xPerColumn, y: y + (middle - row) * yPerRow };
    return { ...first, xPerColumn, yPerRow, xPerRow: 0, yPerColumn: 0 };
  }
  if (!matrix) throw new InputError(problems.unplaced);
  const [xPerColumn, xPerRow, , x, yPerColumn, yPerRow, , y] = matrix;
  const first = { x: x + middle * (xPerColumn + xPerRow), y: y + middle * (yPerColumn + yPerRow) };
  return { ...first, xPerColumn, xPerRow, yPerColumn, yPerRow };
}

async function codingOf(image: GeoTIFFImage, keys: GeoKeys): Promise<Coding> {
  const band = (await image.getGDALMetadata(0)) ?? {};
  const unit = String(band.UNITTYPE ?? keys.VerticalUnitsGeoKey ?? keys.VerticalCSTypeGeoKey);
  const [unitM = 1] = FEET.find(([, names]) => names.includes(unit.toLowerCase())) ?? [];
  return {
    noData: image.getGDALNoData(),
    scaleM: unitM * Number(band.SCALE ?? 1),
    offsetM: unitM * Number(band.OFFSET ?? 0),
  };
}
