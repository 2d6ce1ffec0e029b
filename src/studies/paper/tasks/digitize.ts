import { readStored, type RecordSource } from '#campaign/records/load-sensor';
import type { Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import type { TimeUs } from '#core/time';
import type { Trace } from '#core/trace';
import type { RasterShape } from '#formats/image/pyramid';
import { readGreyScan } from '#formats/image/pyramid-files';
import { findEnvelope, type FoundEnvelope } from '../method/envelope/envelope';
import { Ink } from '../method/lines/ink';
import {
  correct,
  correctAgain,
  reachOf,
  type Corrected,
  type Correction,
} from '../method/record/corrections';
import type { Piece } from '../method/record/pieces';
import {
  tracePiece,
  type TracedPiece,
  type TracedRecord,
  type TracingNotes,
} from '../method/record/traced-record';
import { shiftedOnScan, type SheetLayout } from '../method/sheet/layout';
import { readOneLine } from '../method/sheet/one-line';
import { readSheet, type Anchor, type Known, type SheetReading } from '../method/sheet/read-sheet';
import type { Recording } from '../method/sheet/sheet';
import { SheetMap } from '../method/sheet/sheet-map';
import { keptInk } from './kept-ink';

/** The viewer counts from the corner of the first pixel. */
const CENTRE_PX = 0.5;

/** The folder of a pyramid is named after its scan's hash. */
type Unpacked = Readonly<{ folder: string; shape: RasterShape }>;
type Dated = Unpacked & Readonly<{ layout: SheetLayout; recording: Recording }>;

function inkOf({ folder, shape }: Unpacked, centrePx = CENTRE_PX): Ink {
  return keptInk(
    `${folder} ${centrePx}`,
    () => new Ink({ ...shape, pixels: readGreyScan(folder, shape) }, centrePx),
  );
}

export function dateSheet(
  input: Unpacked & { anchor: Anchor; known?: Known; later?: Pixel & { minutesApart: number } },
): SheetReading {
  const { anchor, later } = input;
  if (later) return readOneLine(inkOf(input), anchor, later, later.minutesApart);
  // The survey samples at whole pixels, so it finds the terminal's lines only in the terminal's frame.
  const centred = { ...anchor, x: anchor.x - CENTRE_PX, y: anchor.y - CENTRE_PX };
  const reading = readSheet(inkOf(input, 0), centred, input.known);
  return { ...reading, layout: shiftedOnScan(reading.layout, CENTRE_PX) };
}

export function outline(input: Dated & { span: TimeSpan; stepS: number }): FoundEnvelope {
  return findEnvelope(
    inkOf(input),
    new SheetMap(input.layout, input.recording),
    input.span,
    input.stepS,
  );
}

export function followPiece(input: Dated & { piece: Piece; startUs: TimeUs }): TracedPiece | null {
  return tracePiece(
    inkOf(input),
    new SheetMap(input.layout, input.recording),
    input.piece,
    input.startUs,
  );
}

export function redoCorrections(
  input: Dated & { traced: TracedRecord } & Pick<TracingNotes, 'waypoints' | 'strokes'>,
): TracedRecord {
  return correctAgain(
    inkOf(input),
    new SheetMap(input.layout, input.recording),
    input.traced,
    input,
  );
}

export async function correctTracing(
  input: Dated & { source: RecordSource; notes: TracingNotes; correction: Correction },
): Promise<Corrected> {
  const { source, notes, correction } = input;
  const map = new SheetMap(input.layout, input.recording);
  const part = await readTracing({ source, span: reachOf(map, notes, correction) });
  return correct(inkOf(input), map, notes, part, correction);
}

/** A tracing's samples in its sheet's times, whatever has since been done to its record's clock. */
export async function readTracing(input: {
  source: RecordSource;
  span?: TimeSpan;
}): Promise<Trace> {
  const { source, span } = input;
  const record = { ...source.record, clockCorrectionS: 0 };
  const { traces, warnings } = await readStored({ ...source, record }, span);
  if (warnings.length > 0) throw new InputError(warnings[0]);
  return traces[0];
}
