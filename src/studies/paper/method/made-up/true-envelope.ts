import { addSeconds, type TimeUs } from '#core/time';
import type { HandEnvelope } from '../hand-envelope/hand-envelope';
import { extremesOfRecord, type DrumEvent } from './drum-record';
import { DrumLayout, type MadeUpSheet, type SheetDesign } from './made-up-sheet';

/** What a faultless analyst would mark on a made-up sheet. The event must lie within one line. */
export function trueHandEnvelope(
  design: SheetDesign,
  record: MadeUpSheet['record'],
  { originUs, sUs }: DrumEvent,
  lengthS: number,
): HandEnvelope {
  const layout = new DrumLayout(design);
  const minuteUs = addSeconds(0, 60);
  const markUs: TimeUs = Math.floor(sUs / minuteUs) * minuteUs;
  const rows = extremesOfRecord(record, { fromUs: sUs, count: lengthS + 2, stepS: 1 });
  const [{ timeUs: peakUs, upperMm, lowerMm }] = rows;
  const atRest = (afterS: number): HandEnvelope['points']['start'][number] =>
    layout.pixelAt(addSeconds(sUs, afterS));
  const points = {
    baseline: [atRest(-15), atRest(lengthS + 25)],
    marks: [layout.pixelAt(markUs), layout.pixelAt(markUs + minuteUs)],
    start: [atRest(0)],
    end: [atRest(lengthS)],
    extremes: [layout.pixelAt(peakUs, upperMm), layout.pixelAt(peakUs, lowerMm)],
    upper: rows.map((row) => layout.pixelAt(row.timeUs, row.upperMm)),
    lower: rows.map((row) => layout.pixelAt(row.timeUs, row.lowerMm)),
  };
  return { points, markUs, minutesApart: 1, stepS: 1, originUs };
}
