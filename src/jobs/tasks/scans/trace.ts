import { attempt, InputError } from '#core/problem';
import type { ScanFile } from '#formats/image/scan';
import { followLine, type FollowedLine } from '#methods/digitize/follow';
import { problems } from '#methods/digitize/messages';
import { estimatePivotOffset, type PivotOffset } from '#methods/digitize/pivot-offset';
import type { TimeSpan } from '#methods/digitize/spans';
import { resample, traceStretch, type EvenSamples } from '#methods/digitize/trace';
import type { Pixel } from '#methods/paper/pixel';
import { mapOf, withInk, type DatedScan, type Warned } from './dated-scan';

export function traceScan(
  scan: DatedScan & { span: TimeSpan },
): Promise<Warned & EvenSamples & { uncertain: TimeSpan[]; pivotOffset: PivotOffset | null }> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, warnings, hasScale } = mapOf(ink, dpi, scan);
    if (!hasScale) throw new InputError(problems.noScale);
    const tracing = traceStretch(ink, map, scan.span);
    const { points, uncertain } = tracing;
    if (uncertain.length > 0) warnings.push(problems.unsure(uncertain.length));
    const pivotOffset = attempt(() => estimatePivotOffset(points, map)).value ?? null;
    return { ...resample(tracing, map), uncertain, pivotOffset, warnings };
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
