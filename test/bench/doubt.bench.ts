import { attempt } from '#core/problem';
import { addSeconds } from '#core/time';
import { wholeNumbers } from '#studies/paper/method/geometry/series';
import { report } from '#test/bench';
import { doubtScorer } from '#test/drawer/doubt';
import { DAMAGES, type SheetPlan } from '#test/drawer/plan';
import { drawerSheet, FIRST_BENCHMARK_SEED } from '#test/drawer/sheet';
import { LIGHT_BEAMS, REAL_TRACINGS, scoreLightBeam } from '#test/followed-scans';
import { hasReferenceData } from '#test/reference-data';
import { doubtShares, type DoubtScore } from '#test/trace-doubt';

const [MOST_SILENT, MOST_FLAGGED] = [2, 10];
const FLAWS: Partial<SheetPlan>[] = [
  ...DAMAGES.map((damage) => ({ damage })),
  { scanning: 'keystone' },
  { scanning: 'joined' },
  { hasTicks: true },
];

type Scored = Readonly<{ lines: DoubtScore[]; event: DoubtScore }>;

function scoreSheet(seed: number, changes: Partial<SheetPlan>): Scored | undefined {
  const sheet = drawerSheet(seed, changes);
  const scorer = attempt(() => doubtScorer(sheet)).value;
  if (!scorer) return undefined;
  const { map, scoreOf } = scorer;
  const { lineCount } = sheet.plan;
  // The very ends of the first line and the last are known only to a few pixels.
  const [fromUs, toUs] = [addSeconds(map.span.fromUs, 3), addSeconds(map.span.toUs, -3)];
  const edge = (line: number): number => Math.round(fromUs + ((toUs - fromUs) * line) / lineCount);
  const lines = wholeNumbers(1, lineCount).map((line) =>
    scoreOf({ fromUs: edge(line - 1), toUs: edge(line) }),
  );
  return { lines, event: scoreOf(sheet.eventSpan) };
}

function reportSheets(name: string, sheets: (Scored | undefined)[], mostFlagged?: number): void {
  const dated = sheets.filter((sheet) => sheet !== undefined);
  const lines = dated.flatMap((sheet) => sheet.lines);
  const silent = lines.map((line) => (100 * line.silent) / line.length);
  const flagged = dated.map((sheet) => 100 * doubtShares(sheet.lines).flagged);
  const events = doubtShares(dated.map(({ event }) => event));
  report(`${name}: dated, of ${sheets.length}`, dated.length, '');
  report('  wrong and unflagged, all lines', 100 * doubtShares(lines).silent, '%');
  report(`  on the worst of ${lines.length} lines`, Math.max(...silent), '%', {
    atMost: MOST_SILENT,
  });
  report('  lines beyond that target', silent.filter((one) => one > MOST_SILENT).length, '');
  report('  flagged, all lines', 100 * doubtShares(lines).flagged, '%');
  report('  on the worst sheet', Math.max(...flagged), '%', { atMost: mostFlagged });
  report('  within the earthquakes: wrong and unflagged', 100 * events.silent, '%', {
    atMost: MOST_SILENT,
  });
  report('  within the earthquakes: flagged', 100 * events.flagged, '%');
}

if (hasReferenceData) {
  for (const name of LIGHT_BEAMS) {
    const { nearShare, peakToPeakError } = await scoreLightBeam(name);
    report(`light-beam ${name}: within 5 px`, 100 * nearShare, '%', { atLeast: 97 });
    report('  peak-to-peak error', 100 * Math.abs(peakToPeakError), '%', { atMost: 2 });
  }
  for (const [name, score] of Object.entries(REAL_TRACINGS)) {
    const { silent, flagged } = doubtShares([(await score()).doubt]);
    report(`${name}: wrong and unflagged`, 100 * silent, '%', { atMost: MOST_SILENT });
    report('  flagged', 100 * flagged, '%');
  }
}
const seeds = (first: number, count: number): number[] =>
  wholeNumbers(first, first + count - 1).map((at) => FIRST_BENCHMARK_SEED + at);
reportSheets(
  'Clean sheets',
  seeds(700, 30).map((seed) => scoreSheet(seed, {})),
  MOST_FLAGGED,
);
reportSheets(
  'Damaged, photographed, joined or ticked',
  seeds(800, 2 * FLAWS.length).map((seed, at) => scoreSheet(seed, FLAWS[at % FLAWS.length])),
);
