import OpenSeadragon from 'openseadragon';
import {
  levelCount,
  TILE_PX,
  tileRegion,
  type RasterShape,
  type TileAddress,
} from '#formats/image/pyramid';
import { fetchBytes } from '#page/api/client';

/** A sheet's pyramid for OpenSeadragon, which counts its levels from the coarsest. */
export function tileSourceOf(id: string, shape: RasterShape): OpenSeadragon.TileSource {
  const maxLevel = levelCount(shape) - 1;
  const source = new OpenSeadragon.TileSource({
    width: shape.widthPx,
    height: shape.heightPx,
    tileSize: TILE_PX,
    minLevel: 0,
    maxLevel,
  });
  source.getTileUrl = (level, column, row) => [maxLevel - level, column, row].join('/');
  source.hasTransparency = () => false;
  source.downloadTileAbort = () => {};
  source.downloadTileStart = (job) => {
    const [level, column, row] = job.src.split('/').map(Number);
    drawTile(id, shape, { level, column, row }).then(
      (context) => job.finish(context, null, 'context2d'),
      (error: Error) => job.fail(error.message, null),
    );
  };
  return source;
}

async function drawTile(
  id: string,
  shape: RasterShape,
  address: TileAddress,
): Promise<CanvasRenderingContext2D> {
  const bytes = await fetchBytes('sheets.tile', { id, ...address });
  const { widthPx, heightPx } = tileRegion(shape, address)!;
  const image = new ImageData(widthPx, heightPx);
  const { data } = image;
  const nextChannel = shape.channels === 3 ? 1 : 0;
  for (let from = 0, to = 0; from < bytes.length; from += shape.channels, to += 4) {
    data[to] = bytes[from];
    data[to + 1] = bytes[from + nextChannel];
    data[to + 2] = bytes[from + 2 * nextChannel];
    data[to + 3] = 255;
  }
  const canvas = Object.assign(document.createElement('canvas'), {
    width: widthPx,
    height: heightPx,
  });
  const context = canvas.getContext('2d')!;
  context.putImageData(image, 0, 0);
  return context;
}
