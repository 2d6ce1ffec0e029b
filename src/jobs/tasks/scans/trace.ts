import { randomUUID } from 'node:crypto';
import type { Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import type { TimeUs } from '#core/time';
import type { ScanFile } from '#formats/image/scan';
import { followLine, type FollowedLine } from '#methods/digitize/follow';
import { Ink, type GreyImage } from '#methods/digitize/ink';
import type { SheetLayout } from '#methods/digitize/layout';
import { problems } from '#methods/digitize/messages';
import type { Piece } from '#methods/digitize/pieces';
import { wholeSheet } from '#methods/digitize/record/seen-time';
import {
  planRecord,
  tracePiece,
  type TracedPiece,
  type TracingPlan,
} from '#methods/digitize/record/traced-record';
import { SheetMap } from '#methods/digitize/sheet-map';
import type { Recording } from '#methods/paper/sheet';
import { keptInk } from '../../kept-ink';
import { mapOf, withInk, type DatedScan, type Warned } from './dated-scan';

/** A dated scan whose pixels every thread can read without a copy. */
type SharedScan = Readonly<{
  key: string;
  image: GreyImage;
  layout: SheetLayout;
  recording: Recording;
}>;

/** An end of the span that is not given is the sheet's own. */
export function planScan(
  scan: DatedScan & { span: Partial<TimeSpan> },
): Promise<Warned & { shared: SharedScan; plan: TracingPlan }> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, recording, warnings, hasScale } = mapOf(ink, dpi, scan);
    if (!hasScale) throw new InputError(problems.noScale);
    const whole = wholeSheet(map);
    const { fromUs = whole.fromUs, toUs = whole.toUs } = scan.span;
    const plan = planRecord(map, ink.image, { fromUs, toUs });
    const pixels = new Uint8Array(new SharedArrayBuffer(ink.image.pixels.length));
    pixels.set(ink.image.pixels);
    const shared = {
      key: randomUUID(),
      image: { ...ink.image, pixels },
      layout: map.layout,
      recording,
    };
    keptInk(shared.key, () => ink);
    return { shared, plan, warnings };
  });
}

export function followPiece(
  input: SharedScan & { piece: Piece; startUs: TimeUs },
): TracedPiece | null {
  const ink = keptInk(input.key, () => new Ink(input.image));
  return tracePiece(ink, new SheetMap(input.layout, input.recording), input.piece, input.startUs);
}

export function followScan({
  file,
  through,
}: {
  file: ScanFile;
  through: Pixel[];
}): Promise<FollowedLine> {
  return withInk(file, (ink) => followLine(ink, through));
}
