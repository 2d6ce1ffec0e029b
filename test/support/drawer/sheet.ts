import type { Pixel } from '#core/pixel';
import { Random } from '#core/random';
import { addSeconds, formatIso, parseIso, secondsBetween, type TimeUs } from '#core/time';
import {
  DRUM_RATE_HZ,
  extremesOfRecord,
  timeMarks,
} from '#studies/paper/method/made-up/drum-record';
import {
  DrumLayout,
  PLAIN_SHEET,
  type SheetDesign,
} from '#studies/paper/method/made-up/made-up-sheet';
import { BLOTS } from './blots';
import { addScattered, addWaveTrain, narrowNoise } from './motion';
import { drawSheet, markedPen } from './pen';
import { planOf, type SheetPlan } from './plan';
import { scan } from './scanning';

/** Methods are tuned and tested on seeds below this. Only benchmarks draw from here on. */
export const FIRST_BENCHMARK_SEED = 5000;
const CODA_S = 40;

type Span = { fromUs: TimeUs; toUs: TimeUs };

/**
 * A made-up sheet as it comes from a drawer and a scanner, with one earthquake and the truth.
 * All that `changes` leaves open is drawn from the seed.
 */
export function drawerSheet(seed: number, changes: Partial<SheetPlan> = {}) {
  const plan = planOf(seed, changes);
  const random = new Random(seed);
  const design = designOf(plan, random);
  const [drum, { startUs }] = [new DrumLayout(design), design];
  const { event, eventSpan, deflectionMm, freeMm } = motionOf(plan, design, drum, random);
  const pen = markedPen(plan, startUs, deflectionMm);
  const paper = drawSheet(plan, drum, pen, random);

  const sampleOf = (timeUs: TimeUs) => Math.round(secondsBetween(startUs, timeUs) * DRUM_RATE_HZ);
  const timeOf = (sample: number) => addSeconds(startUs, sample / DRUM_RATE_HZ);
  const onPaper = (sample: number) => drum.pixelAfter(sample / DRUM_RATE_HZ, deflectionMm[sample]);
  const [first, last] = [eventSpan.fromUs, eventSpan.toUs].map(sampleOf);
  const blotUs = timeOf(first + random.uniform(0.25, 0.7) * (last - first));
  const blot = plan.damage && plan.damage !== 'clip' ? BLOTS[plan.damage] : null;
  const covers = blot?.(paper, drum.pixelAt(blotUs), drum.pixelsPerMm, random);
  const spansWhere = (holds: (sample: number) => boolean): Span[] => {
    const spans: Span[] = [];
    for (let sample = first; sample <= last; sample++) {
      if (!holds(sample)) continue;
      if (spans.at(-1)?.toUs === timeOf(sample - 1)) spans.at(-1)!.toUs = timeOf(sample);
      else spans.push({ fromUs: timeOf(sample), toUs: timeOf(sample) });
    }
    return spans;
  };

  const { image, place, runsLeft } = scan(plan, paper, random);
  const pixelAt = (timeUs: TimeUs, mm = 0): Pixel => place(drum.pixelAt(timeUs, mm));
  const isInView = ({ x }: Pixel, marginPx = 0) => x >= marginPx && x < image.widthPx - marginPx;
  const marks = timeMarks(startUs, drum.durationS)
    .map(({ timeUs }) => ({ timeUs, ...pixelAt(timeUs) }))
    .filter((mark) => isInView(mark));
  const clear = marks.filter((mark) => isInView(mark, 12 * drum.pixelsPerMm));
  const { x, y, timeUs } = random.choice(clear.slice(0, plan.minutesPerLine));
  const anchor = { x: Math.round(x), y: Math.round(y), timeUs };
  const record = { startUs, samplingRateHz: DRUM_RATE_HZ, deflectionMm };
  const { stylus } = design;
  const dpi = plan.scanning === 'keystone' ? null : plan.dpi;
  return {
    ...image,
    plan,
    design,
    /** The pivot's side is that with time running to the right. */
    recording: { dpi, paperSpeedMmPerMin: plan.speedMmPerMin, stylus },
    /** What `--sheet` reads. The pivot's side is that on the image. */
    constants: {
      station: 'SYN',
      dpi,
      paperSpeedMmPerMin: plan.speedMmPerMin,
      stylusLengthMm: stylus.lengthMm,
      pivot: (stylus.pivot === 'right') === runsLeft ? 'left' : 'right',
      anchor: { x: anchor.x, y: anchor.y, time: formatIso(timeUs) },
      ...(plan.scanning === 'piece' && { minutesPerLine: plan.minutesPerLine }),
    },
    anchor,
    /** Where each minute mark in view begins, on the baseline. */
    marks,
    event,
    eventSpan,
    /** The deflection without the marks, held within the stops. */
    record,
    pixelAt,
    /** The pen's path at `DRUM_RATE_HZ`. `isMark` where a mark or tick moves or lifts it. */
    path: ({ fromUs, toUs }: Span = eventSpan) =>
      Array.from({ length: sampleOf(toUs) - sampleOf(fromUs) + 1 }, (_, step) => {
        const at = sampleOf(fromUs) + step;
        const isMark = pen.isLifted[at] === 1 || pen.penMm[at] !== deflectionMm[at];
        return { timeUs: timeOf(at), ...pixelAt(timeOf(at), deflectionMm[at]), isMark };
      }),
    /** From one step after S. */
    envelope: (count = CODA_S - 1, stepS = 1) =>
      extremesOfRecord(record, { fromUs: event.sUs, count, stepS }),
    /** The same, had there been no stops. */
    freeEnvelope: (count: number) =>
      extremesOfRecord({ startUs, deflectionMm: freeMm }, { fromUs: event.sUs, count, stepS: 1 }),
    /** Within `eventSpan`: when the pen lay at a stop, and when its path lies under a blot. */
    clipped: spansWhere((sample) => freeMm[sample] !== deflectionMm[sample]),
    blotted: covers ? spansWhere((sample) => covers(onPaper(sample))) : [],
  };
}
export type DrawerSheet = ReturnType<typeof drawerSheet>;

function designOf(plan: SheetPlan, random: Random): SheetDesign {
  const { dpi, lineCount, lineSpacingMm, speedWander, tiltDeg, penWidthMm, markHeightMm } = plan;
  const lengthMm = plan.medium === 'light' ? null : plan.armMm;
  return {
    ...PLAIN_SHEET,
    ...{ dpi, lineCount, lineSpacingMm, speedWander, tiltDeg, penWidthMm, markHeightMm },
    lineLengthMm: plan.minutesPerLine * plan.speedMmPerMin,
    marginMm: Math.max(6, plan.amplitudeMm - 2 * lineSpacingMm),
    paperSpeedMmPerMin: plan.speedMmPerMin * (1 + plan.speedError),
    stylus: { lengthMm, pivot: plan.pivot, pivotOffsetMm: 0 },
    startUs: addSeconds(parseIso('1986-07-12T23:35:00Z')!, Math.round(random.uniform(0, 1400))),
  };
}

function motionOf(plan: SheetPlan, { startUs }: SheetDesign, drum: DrumLayout, random: Random) {
  const { amplitudeMm, qOverF, lineCount } = plan;
  const frequencyHz = plan.speedMmPerMin / 60 / plan.wavelengthMm;
  const turns = Math.floor(random.uniform(3, lineCount - 3)) + plan.eventAt;
  const sUs = addSeconds(startUs, Math.round((drum.durationS * turns) / lineCount));
  const travelS = Math.round(random.uniform(500, 1100)) / 100;
  const originUs = addSeconds(sUs, -travelS);
  const pUs = addSeconds(originUs, travelS / 1.73);
  const event = { originUs, pUs, sUs, amplitudeMm, frequencyHz, qOverF };

  const isSlow = plan.signal === 'slow';
  const length = Math.ceil(drum.durationS * DRUM_RATE_HZ) + 1;
  const noise = narrowNoise(length, (isSlow ? 1.5 : 0.5) * frequencyHz, random);
  const free = new Float32Array(noise).map((value) => plan.noiseMm * value);
  if (!isSlow) addScattered(free, startUs, event, random);
  const lengthS = isSlow ? addWaveTrain(free, startUs, event, random) : CODA_S;

  // The pen seldom rests midway between its stops.
  const stopMm = plan.damage === 'clip' ? plan.stopShare * amplitudeMm : Infinity;
  const [topMm, bottomMm] = [stopMm, -stopMm * random.choice([1, random.uniform(0.7, 1.4)])];
  return {
    event,
    eventSpan: { fromUs: originUs, toUs: addSeconds(sUs, Math.ceil(lengthS)) },
    deflectionMm: free.map((mm) => Math.min(topMm, Math.max(bottomMm, mm))),
    freeMm: free,
  };
}
