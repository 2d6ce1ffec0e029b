import type { TimeSpan } from '#core/spans';
import { greyOf, type RasterShape } from '#formats/image/pyramid';
import { readRegion } from '#formats/image/pyramid-files';
import { decodeGreyScan, encodeGreyJpeg, type ScanFile } from '#formats/image/scan';
import type { SheetLayout } from '../method/sheet/layout';
import type { Recording } from '../method/sheet/sheet';
import { SheetMap } from '../method/sheet/sheet-map';
import { Straightening, type Grey } from '../method/sheet/straightening';

export type StripRequest = Readonly<{
  /** A sheet that is unpacked is read in part, and any other is decoded whole. */
  scan: Readonly<{ file: ScanFile } | { folder: string; shape: RasterShape }>;
  layout: SheetLayout;
  recording: Recording;
  /** By the recorder's clock, so that a correction of it changes no picture. */
  spans: readonly TimeSpan[];
}>;

/** A JPEG for each span. */
export async function straighten(request: StripRequest): Promise<Uint8Array[]> {
  const { scan, layout, recording, spans } = request;
  const map = new SheetMap(layout, { ...recording, clockChecks: undefined });
  const draw = await drawerFrom(scan);
  const pictures: Uint8Array[] = [];
  for (const span of spans) {
    const { pixels, ...shape } = draw(new Straightening(map, span));
    pictures.push(await encodeGreyJpeg(pixels, { ...shape, dpi: null }));
  }
  return pictures;
}

async function drawerFrom(scan: StripRequest['scan']): Promise<(strip: Straightening) => Grey> {
  if ('file' in scan) {
    const whole = { ...(await decodeGreyScan(scan.file)), leftPx: 0, topPx: 0 };
    return (strip) => strip.drawFrom(whole);
  }
  const { folder, shape } = scan;
  return (strip) => {
    const region = strip.regionOf(shape);
    const pixels = greyOf(readRegion(folder, shape, 0, region), shape.channels);
    return strip.drawFrom({ ...region, pixels });
  };
}
