import { utcOfClock } from '#core/clock';
import type { Pixel } from '#core/pixel';
import type { TimeSpan } from '#core/spans';
import type { ScanFile } from '#formats/image/scan';
import type { TimeMark } from '../../method/sheet/layout';
import { describeSurvey, surveySheet, type SurveyedSheet } from '../../method/sheet/survey';
import { mapOf, withInk, type DatedScan, type Warned } from './dated-scan';

export function surveyScan({ file }: { file: ScanFile }): Promise<SurveyedSheet> {
  return withInk(file, (ink) => describeSurvey(surveySheet(ink)));
}

export function markScan(scan: DatedScan): Promise<
  Warned & {
    marks: readonly TimeMark[];
    lines: Pixel[][];
    minutePx: number;
    earthquakes: TimeSpan[];
  }
> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, earthquakes, warnings } = mapOf(ink, dpi, scan);
    const utcOf = (clockUs: number): number => utcOfClock(clockUs, scan.notes.clockChecks);
    return {
      marks: map.marks,
      lines: map.layout.lines.map(({ baseline }) => baseline),
      minutePx: map.layout.minutePx,
      earthquakes: earthquakes.map(({ fromUs, toUs }) => ({
        fromUs: utcOf(fromUs),
        toUs: utcOf(toUs),
      })),
      warnings,
    };
  });
}
