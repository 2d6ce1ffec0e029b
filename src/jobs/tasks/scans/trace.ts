import { attempt, InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import type { ScanFile } from '#formats/image/scan';
import { followLine, type FollowedLine } from '#methods/digitize/follow';
import { problems } from '#methods/digitize/messages';
import type { PivotOffset } from '#methods/digitize/pivot-offset';
import { highestPaperHz } from '#methods/digitize/record/paper-band';
import { pivotOffsetOf } from '#methods/digitize/record/pivot-swings';
import { wholeSheet } from '#methods/digitize/record/seen-time';
import { traceRecord, type TracedRecord } from '#methods/digitize/record/traced-record';
import type { Pixel } from '#methods/paper/pixel';
import type { TaskContext } from '../../task';
import { mapOf, withInk, type DatedScan, type Warned } from './dated-scan';

/** An end of the span that is not given is the sheet's own. */
export function traceScan(
  scan: DatedScan & { span: Partial<TimeSpan> },
  { report }: TaskContext,
): Promise<Warned & TracedRecord & { highestHz: number; pivotOffset: PivotOffset | null }> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, warnings, hasScale } = mapOf(ink, dpi, scan);
    if (!hasScale) throw new InputError(problems.noScale);
    const whole = wholeSheet(map);
    const { fromUs = whole.fromUs, toUs = whole.toUs } = scan.span;
    const traced = traceRecord(ink, map, { fromUs, toUs }, report);
    const { length } = traced.notes.uncertain;
    if (length > 0) warnings.push(problems.unsure(length));
    const pivotOffset = attempt(() => pivotOffsetOf(traced.deflections, map)).value ?? null;
    const highestHz = highestPaperHz(map.layout, scan.notes.highCutHz);
    return { ...traced, highestHz, pivotOffset, warnings };
  });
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
