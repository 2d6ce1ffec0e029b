import { median } from '#core/statistics';
import { addSeconds } from '#core/time';
import { findEnvelope } from '#studies/paper/method/envelope/envelope';
import { wholeNumbers } from '#studies/paper/method/geometry/series';
import { Ink } from '#studies/paper/method/lines/ink';
import { DRUM_RATE_HZ, extremesOfRecord } from '#studies/paper/method/made-up/drum-record';
import { resample, traceStretch } from '#studies/paper/method/record/trace';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { report } from '#test/bench';
import { hasReferenceData } from '#test/reference-data';
import * as reference from '#test/reference-scans';
import { scoreEnvelope, scoreTrace, shareOfMarks } from '#test/sheet-scores';
import { variedSheet, type SheetKind } from '#test/varied-sheets';

/** None of these was looked at while the method was tuned. */
const SEEDS = wholeNumbers(301, 320);

type Target = Readonly<{ label: string; unit?: string; atMost?: number; atLeast?: number }>;
const percent = (label: string, bounds: Omit<Target, 'label'>): Target => ({
  label,
  unit: '%',
  ...bounds,
});
const px = (label: string, bounds: Omit<Target, 'label'>): Target => ({
  label,
  unit: 'px',
  ...bounds,
});
const exactly = (count: number): Target => ({ label: 'lines', atLeast: count, atMost: count });

const MARKS = { marksShare: percent('marks within 4 px', { atLeast: 95 }) };
const TARGETS: Record<SheetKind, Record<string, Target>> = {
  legible: {
    ...MARKS,
    correlation: { label: 'correlation', atLeast: 0.95 },
    lagS: { label: 'lag', unit: 's', atMost: 0.05 },
    peakToPeakError: percent('peak-to-peak error', { atMost: 5 }),
  },
  outline: {
    ...MARKS,
    medianError: percent("envelope's median error", { atMost: 8 }),
    qError: percent('error of Q/f over 20 s', { atMost: 10 }),
  },
};
const lineTargets = (medianPx: number, mostPx: number, errorPercent: number) => ({
  medianPx: px('median distance', { atMost: medianPx }),
  mostPx: px('95% within', { atMost: mostPx }),
  peakToPeakError: percent('peak-to-peak error', { atMost: errorPercent }),
});

const sizeOf = (value: number, { unit }: Target): number =>
  Math.abs(value) * (unit === '%' ? 100 : 1);

function reportAll(name: string, score: Record<string, number>, targets: Record<string, Target>) {
  for (const [field, target] of Object.entries(targets)) {
    report(`${name}: ${target.label}`, sizeOf(score[field], target), target.unit ?? '', target);
  }
}

async function scoreVaried(kind: SheetKind, seed: number): Promise<Record<string, number>> {
  const sheet = await variedSheet(kind, seed);
  const [ink, [event]] = [new Ink(sheet), sheet.events];
  const map = new SheetMap(readSheet(ink, sheet.anchor).layout, sheet.recording);
  const common = { seed, dpi: sheet.design.dpi, marksShare: shareOfMarks(map.marks, sheet.marks) };
  if (kind === 'legible') {
    const span = { fromUs: event.originUs, toUs: addSeconds(event.originUs, 55) };
    const truth = { ...sheet.record, samplingRateHz: DRUM_RATE_HZ };
    return { ...common, ...scoreTrace(resample(traceStretch(ink, map, span), map), truth) };
  }
  const truth = extremesOfRecord(sheet.record, { fromUs: event.sUs, count: 39, stepS: 1 });
  const span = { fromUs: truth[0].timeUs, toUs: truth.at(-1)!.timeUs };
  return { ...common, ...scoreEnvelope(findEnvelope(ink, map, span, 1).rows, truth, event) };
}

if (hasReferenceData) {
  reportAll('synthetic-legible', await reference.scoreLegible(), TARGETS.legible);
  reportAll('synthetic-outline', await reference.scoreOutline(), TARGETS.outline);
  reportAll('Pavia', await reference.scorePavia(), {
    ...lineTargets(1.5, 3, 3),
    arcPx: px("95% of the arc's correction within", { atMost: 0.5 }),
  });
  reportAll('Albuquerque', await reference.scoreAlbuquerque(), {
    ...lineTargets(3, 8, 2),
    worstMarkPx: px('worst mark', { atMost: 3 }),
  });
  reportAll('Windhoek', await reference.scoreWindhoek(), {
    lineCount: exactly(25),
    minutePx: px('a minute', { atLeast: 57.8, atMost: 58.8 }),
    strayPx: px('furthest from its own line', { atMost: 25 }),
  });
  reportAll('Harvard', await reference.scoreHarvard(), {
    lineCount: exactly(7),
    minutePx: px('a minute', { atLeast: 134.4, atMost: 137.4 }),
    worstBaselinePx: px('worst rest line', { atMost: 3 }),
  });
} else console.log('  skipped the reference scans: they need the reference data');

for (const kind of ['legible', 'outline'] as const) {
  const scores: Record<string, number>[] = [];
  for (const seed of SEEDS) scores.push(await scoreVaried(kind, seed));
  for (const [field, target] of Object.entries(TARGETS[kind])) {
    const { label, unit = '', atLeast = -Infinity, atMost = Infinity } = target;
    const sizes = scores.map((score) => sizeOf(score[field], target));
    const worst = target.atLeast ? Math.min(...sizes) : Math.max(...sizes);
    const missed = scores
      .filter((_, at) => !(sizes[at] >= atLeast && sizes[at] <= atMost))
      .map(({ seed, dpi }) => `seed ${seed} at ${dpi} dpi`);
    report(`${SEEDS.length} ${kind} sheets: ${label}, median`, median(sizes), unit);
    report(
      `  the worst${missed.length > 0 ? ` (missed by ${missed.join(', ')})` : ''}`,
      worst,
      unit,
      target,
    );
  }
}
