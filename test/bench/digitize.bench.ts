import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addSeconds, formatIso, parseIso } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { traceStretch } from '#studies/paper/method/record/trace';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { dated, drumSheet } from '#test/drum-sheets';
import { shareOfMarks } from '#test/sheet-scores';

const WHOLE = { dpi: 600, lineLengthMm: 600, lineCount: 163, penWidthMm: 0.13, blemishCount: 4000 };
const sheet = drumSheet(WHOLE, { originS: 24_100 });
const [scan, constants] = ['scan.jpg', 'sheet.json'].map((name) => join(benchFolder(), name));
writeFileSync(scan, await encodeGreyJpeg(sheet.pixels, { ...sheet, dpi: 600 }));
const { x, y, timeUs } = sheet.anchor;
const anchor = { x, y, time: formatIso(timeUs) };
writeFileSync(
  constants,
  JSON.stringify({ paperSpeedMmPerMin: 120, stylusLengthMm: 125, pivot: 'right', anchor }),
);

const { wallS, cpuS, peakMb, value } = measureCli([
  'digitize',
  scan,
  '--sheet',
  constants,
  '--marks',
  '--json',
]);
const marks = JSON.parse(value).marks.map((mark) => ({ ...mark, timeUs: parseIso(mark.time) }));
report('Lines and marks of a whole 600 dpi sheet, from its JPEG', wallS, 's', { atMost: 5 });
report('Its processor time', cpuS, 's');
report('Its peak memory', peakMb, 'MB', { atMost: 1500 });
report('Its marks within 4 px', 100 * shareOfMarks(marks, sheet.marks), '%', { atLeast: 95 });

const { ink, map } = dated(sheet);
const { originUs } = sheet.event;
const minute = await measure(() =>
  traceStretch(ink, map, { fromUs: originUs, toUs: addSeconds(originUs, 60) }),
);
report('A minute of trace at 120 mm/min, the first time', minute.wallS, 's', { atMost: 2 });
