import type { RasterShape } from '#formats/image/pyramid';
import { readGreyScan } from '#formats/image/pyramid-files';
import { findEnvelope, type FoundEnvelope } from '#methods/digitize/envelope';
import { Ink } from '#methods/digitize/ink';
import type { SheetLayout } from '#methods/digitize/layout';
import { readOneLine } from '#methods/digitize/one-line';
import {
  readSheet,
  type Anchor,
  type Known,
  type SheetReading,
} from '#methods/digitize/read-sheet';
import { SheetMap } from '#methods/digitize/sheet-map';
import type { TimeSpan } from '#methods/digitize/spans';
import { addWaypoint, drawByHand, traceStretch, type Tracing } from '#methods/digitize/trace';
import type { Pixel } from '#methods/paper/pixel';
import type { Recording } from '#methods/paper/sheet';

/** The viewer counts from the corner of the first pixel. */
const CENTRE_PX = 0.5;

/** The folder of a pyramid is named after its scan's hash. */
type Unpacked = Readonly<{ folder: string; shape: RasterShape }>;
type Dated = Unpacked & Readonly<{ layout: SheetLayout; recording: Recording }>;

/** So that each click of a correction need not read the whole sheet again. It goes with its thread. */
let kept: { folder: string; ink: Ink } | undefined;

function inkOf({ folder, shape }: Unpacked): Ink {
  if (kept?.folder !== folder) {
    kept = undefined;
    kept = { folder, ink: new Ink({ ...shape, pixels: readGreyScan(folder, shape) }, CENTRE_PX) };
  }
  return kept.ink;
}

export function dateSheet(
  input: Unpacked & { anchor: Anchor; known?: Known; later?: Pixel & { minutesApart: number } },
): SheetReading {
  const { anchor, later } = input;
  return later
    ? readOneLine(inkOf(input), anchor, later, later.minutesApart)
    : readSheet(inkOf(input), anchor, input.known);
}

export function outline(input: Dated & { span: TimeSpan; stepS: number }): FoundEnvelope {
  return findEnvelope(
    inkOf(input),
    new SheetMap(input.layout, input.recording),
    input.span,
    input.stepS,
  );
}

export function trace(
  input: Dated & { span: TimeSpan; waypoints: Pixel[]; strokes: Pixel[][] },
): Tracing {
  const map = new SheetMap(input.layout, input.recording);
  const followed = traceStretch(inkOf(input), map, input.span, input.waypoints);
  return input.strokes.reduce((tracing, stroke) => drawByHand(map, tracing, stroke), followed);
}

export function passThrough(input: Dated & { tracing: Tracing; pixel: Pixel }): Tracing {
  return addWaypoint(
    inkOf(input),
    new SheetMap(input.layout, input.recording),
    input.tracing,
    input.pixel,
  );
}
