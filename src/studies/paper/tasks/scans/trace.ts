import { randomUUID } from 'node:crypto';
import type { Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import type { TimeUs } from '#core/time';
import type { ScanFile } from '#formats/image/scan';
import { Ink, type GreyImage } from '../../method/lines/ink';
import { problems } from '../../method/messages';
import { followLine, type FollowedLine } from '../../method/record/follow';
import type { Piece } from '../../method/record/pieces';
import { wholeSheet } from '../../method/record/seen-time';
import {
  planRecord,
  tracePiece,
  type TracedPiece,
  type TracingPlan,
} from '../../method/record/traced-record';
import type { SheetLayout } from '../../method/sheet/layout';
import type { Recording } from '../../method/sheet/sheet';
import { SheetMap } from '../../method/sheet/sheet-map';
import { keptInk } from '../kept-ink';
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
