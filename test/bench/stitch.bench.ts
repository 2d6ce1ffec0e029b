import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '#core/problem';
import { encodeGreyJpeg } from '#formats/image/scan';
import { makeUpSheet, PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { arrange } from '#studies/paper/method/stitch/arrange';
import { benchFolder, measureCli, report } from '#test/bench';
import { drawerSheet, FIRST_BENCHMARK_SEED } from '#test/drawer/sheet';
import { scanPiece, twoCuts, worstMissPx } from '#test/scanned-pieces';

const SHEETS = 12;
const [OVERLAP, GAP] = [0.08, -0.02];

const missesPx: number[] = [];
let falseJoins = 0;
for (let seed = FIRST_BENCHMARK_SEED; seed < FIRST_BENCHMARK_SEED + SHEETS; seed++) {
  const sheet = drawerSheet(seed, { hasTicks: seed % 3 === 0 });
  for (const overlap of [OVERLAP, GAP]) {
    const pieces = twoCuts(seed, overlap).map((cut, at) =>
      scanPiece(sheet, sheet.plan.dpi, cut, 2 * seed + at),
    );
    const { value: placed } = attempt(() => arrange(pieces, () => {}));
    if (placed && overlap === GAP) falseJoins++;
    else if (placed) missesPx.push(worstMissPx(pieces, placed));
  }
}
report(`Overlapping pairs joined, of ${SHEETS}`, missesPx.length, '', { atLeast: SHEETS });
report('Worst corner of a joined piece', Math.max(...missesPx), 'px', { atMost: 2 });
report(`Pairs with a gap joined, of ${SHEETS}`, falseJoins, '', { atMost: 0 });

const [day, folder] = [makeUpSheet({ ...PLAIN_SHEET, lineCount: 112 }), benchFolder()];
const paths = [];
for (const [at, cut] of [{ across: [0, 0.68] }, { across: [0.32, 1], turnDeg: 180.5 }].entries()) {
  const piece = scanPiece(day, 600, cut, at);
  paths.push(join(folder, `${at}.jpg`));
  writeFileSync(paths[at], await encodeGreyJpeg(piece.pixels, piece));
}
const { cpuS, peakMb } = measureCli(['stitch', ...paths, '--out', join(folder, 'day.png')]);
report('Two A3 scans at 600 dpi to PNG, processor time', cpuS, 's');
report('Its peak memory', peakMb, 'MB', { atMost: 1500 });
