import { z } from 'zod';
import type { EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { difference, pixelSchema, type Pixel } from '#core/pixel';
import { InputError, type Problem } from '#core/problem';
import { extent, mean, roundTo } from '#core/statistics';
import { addSeconds, roundTime, secondsBetween, type TimeUs } from '#core/time';
import { unrolled, wrapSchema } from '../geometry/wrap';
import type { Recording } from '../sheet/sheet';
import { damageAt, damagedStretchSchema } from './damaged-stretches';
import { LineFrame } from './line-frame';
import { problems } from './messages';
import { sampleOutlines } from './outline';

/** The kinds of point, in the order in which they are marked, and how many each takes. */
export const POINT_LIMITS = {
  baseline: 2,
  marks: 2,
  start: 1,
  end: 1,
  extremes: 2,
  upper: 5000,
  lower: 5000,
} as const;
export type PointRole = keyof typeof POINT_LIMITS;
export const POINT_ROLES = Object.keys(POINT_LIMITS) as PointRole[];

const LONGEST_S = 3600;
/** Drums wander by about 1%. */
const SPEED_TOLERANCE = 0.05;
const S_TOLERANCE_S = 2;
/** About 700 km. A later S is a wrong minute, hour or day more often than a real path. */
const LATEST_LOCAL_S = 200;

const pointsOf = (role: PointRole): z.ZodArray<typeof pixelSchema> =>
  z.array(pixelSchema).max(POINT_LIMITS[role]);

/** All that the analyst marks and types for one envelope. Any of it may still be missing. */
export const handEnvelopeSchema = z.object({
  points: z.object({
    baseline: pointsOf('baseline'),
    marks: pointsOf('marks'),
    /** The S arrival. */
    start: pointsOf('start'),
    end: pointsOf('end'),
    /** The largest and smallest S deflection. */
    extremes: pointsOf('extremes'),
    upper: pointsOf('upper'),
    lower: pointsOf('lower'),
  }),
  /** Corrected UTC of the earlier minute mark. */
  markUs: z.number().int().nullable(),
  minutesApart: z.number().int().min(1).max(120),
  stepS: z.number().min(0.05).max(10),
  originUs: z.number().int().nullable(),
  wrap: wrapSchema.optional(),
  damage: z.array(damagedStretchSchema).max(POINT_LIMITS.upper).optional(),
});
export type HandEnvelope = z.infer<typeof handEnvelopeSchema>;

export const BLANK_ENVELOPE: HandEnvelope = {
  points: { baseline: [], marks: [], start: [], end: [], extremes: [], upper: [], lower: [] },
  markUs: null,
  minutesApart: 1,
  stepS: 1,
  originUs: null,
};

export type MeasuredEnvelope = Readonly<{
  rows: EnvelopeRow[];
  sUs: TimeUs;
  /** Peak to peak; null until both extremes are marked. */
  sAmplitudeMm: number | null;
}>;

/**
 * Time runs from the start to the end, and up is towards the upper outline. The numbers therefore
 * come from the points alone, whichever way the scan was turned or mirrored on screen.
 */
export function frameOf(
  { points, minutesApart, wrap }: HandEnvelope,
  recording: Recording,
): LineFrame {
  const roll = wrap && points.start[0] && { ...wrap, around: points.start[0] };
  const [baseline, marks, start, end, upper] = (
    ['baseline', 'marks', 'start', 'end', 'upper'] as const
  ).map((role) => points[role].map((pixel) => unrolled(pixel, roll)));
  if (baseline.length < 2 || marks.length < 2 || !start[0] || !end[0]) {
    throw new InputError(problems.needsLandmarks);
  }
  const landmarks = {
    baseline: [baseline[0], baseline[1]],
    marks: [marks[0], marks[1]],
    minutesApart,
    roll,
    later: difference(end[0], start[0]),
    upward: upper.length > 0 ? difference(centroid(upper), baseline[0]) : null,
  } as const;
  return new LineFrame(landmarks, recording);
}

export function measureEnvelope(envelope: HandEnvelope, recording: Recording): MeasuredEnvelope {
  const { points, markUs, stepS, damage = [] } = envelope;
  const frame = frameOf(envelope, recording);
  const [[start], [end], extremes, upper, lower] = (
    ['start', 'end', 'extremes', 'upper', 'lower'] as const
  ).map((role) => points[role].map((pixel) => frame.penAt(pixel)));
  if (end.timeS - start.timeS > LONGEST_S) throw new InputError(problems.tooLong(LONGEST_S));
  const samples = sampleOutlines(upper, lower, { startS: start.timeS, endS: end.timeS, stepS });
  if (samples.length === 0) throw new InputError(problems.needsOutlines);
  if (markUs === null) throw new InputError(problems.needsMarkTime);

  // Rounded as the exported table is, so that the terminal gives the window's numbers.
  const sUs = roundTime(addSeconds(markUs, start.timeS), 3);
  const rows = samples.map(({ timeS, upperMm, lowerMm }) => ({
    timeUs: roundTime(addSeconds(sUs, timeS - start.timeS), 3),
    upperMm: roundTo(upperMm, 3),
    lowerMm: roundTo(lowerMm, 3),
    ...damageAt(damage, timeS, stepS),
  }));
  const [leastMm, greatestMm] = extent(extremes.map(({ deflectionMm }) => deflectionMm));
  return { rows, sUs, sAmplitudeMm: greatestMm > leastMm ? greatestMm - leastMm : null };
}

/** The whole minute for the earlier mark that brings the start closest to a known S time. */
export function markTimeFromS(frame: LineFrame, start: Pixel, sUs: TimeUs): TimeUs {
  const minuteUs = addSeconds(0, 60);
  return Math.round(addSeconds(sUs, -frame.penAt(start).timeS) / minuteUs) * minuteUs;
}

/** Signs of a miscounted minute, a wrong dpi tag or the wrong event. */
export function doubtsAbout(
  envelope: HandEnvelope,
  recording: Recording,
  sReadingUs: TimeUs | null,
): Problem[] {
  const frame = frameOf(envelope, recording);
  const { markUs, originUs, points } = envelope;
  const doubts: Problem[] = [];
  const [measured, nominal] = [frame.paperSpeedMmPerMin, recording.paperSpeedMmPerMin];
  if (Math.abs(measured / nominal - 1) > SPEED_TOLERANCE) {
    doubts.push(problems.speedDisagrees(measured, nominal));
  }
  if (markUs === null) return doubts;
  const sUs = addSeconds(markUs, frame.penAt(points.start[0]).timeS);
  const lateS = sReadingUs === null ? 0 : secondsBetween(sReadingUs, sUs);
  const sTravelS = originUs === null ? 0 : secondsBetween(originUs, sUs);
  if (Math.abs(lateS) > S_TOLERANCE_S) doubts.push(problems.sDisagrees(lateS));
  else if (sTravelS > LATEST_LOCAL_S) doubts.push(problems.sVeryLate(sTravelS));
  return doubts;
}

function centroid(pixels: readonly Pixel[]): Pixel {
  return { x: mean(pixels.map(({ x }) => x)), y: mean(pixels.map(({ y }) => y)) };
}
