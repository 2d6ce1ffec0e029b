import { z } from 'zod';
import { bandSchema } from '#campaign/event-records/method/band';
import { problem, type Problem } from '#core/problem';
import type { Split } from './correction';
import { INCIDENCES, SOUND_GAIN_IMBALANCE, type RecordChecks } from './record-checks';
import { MAX_DELAY_S, windowSchema, type SplitSettings } from './settings';
import type { Splitting } from './split';

/** Which records enter the summaries, unless the analyst says otherwise. */
export const criteriaSchema = z.object({
  incidenceBy: z.enum(INCIDENCES).default('ray'),
  /** The shear-wave window, for that incidence. */
  maxIncidenceDeg: z.number().min(1).max(90).default(35),
  /** Of the larger of ERH and ERZ; null for no limit. */
  maxErrorKm: z.number().positive().nullable().default(5),
  worstSnrClass: z.enum(['A', 'B', 'C']).default('C'),
  worstGrade: z.enum(['A', 'B', 'C', 'D']).default('B'),
  /** Leaves out records whose horizontals differ in level by more than is sound. */
  isGainChecked: z.boolean().default(false),
  /** Whether a reading by eye replaces the automatic one, or is kept only for comparison. */
  answerBy: z.enum(['eye', 'automatic']).default('eye'),
});
export type Criteria = z.infer<typeof criteriaSchema>;
export const DEFAULT_CRITERIA = criteriaSchema.parse({});

/** The analyst's part in one record. What is null is left to the program. */
export const reviewSchema = z.object({
  window: windowSchema.nullable().default(null),
  band: bandSchema.nullable().default(null),
  byEye: z
    .object({ fastDeg: z.number().min(0).max(180), delayS: z.number().min(0).max(MAX_DELAY_S) })
    .nullable()
    .default(null),
  verdict: z.enum(['accepted', 'rejected']).nullable().default(null),
});
export type Review = z.infer<typeof reviewSchema>;
export const NO_REVIEW = reviewSchema.parse({});

export type Candidate = Readonly<{
  incidenceDeg: number | null;
  straightIncidenceDeg: number | null;
  errorKm: number | null;
  checks: RecordChecks;
  splitting: Pick<Splitting, 'grade' | 'fastDeg' | 'delayS'>;
  review: Review;
  notes?: readonly Problem[];
}>;

export function reviewedSettings(settings: SplitSettings, { window, band }: Review): SplitSettings {
  return { ...settings, window: window ?? settings.window, band: band ?? settings.band };
}

/** Why a record stays out of the summaries; empty if it is in. The analyst's verdict overrules. */
export function objections(candidate: Candidate, criteria: Criteria): Problem[] {
  const { errorKm, checks, splitting, review, notes = [] } = candidate;
  const incidenceDeg =
    criteria.incidenceBy === 'straight' ? candidate.straightIncidenceDeg : candidate.incidenceDeg;
  if (review.verdict) return review.verdict === 'accepted' ? [] : [OBJECTIONS.rejected];
  const found: [boolean, Problem][] = [
    [incidenceDeg === null, OBJECTIONS.noRay],
    [(incidenceDeg ?? 0) > criteria.maxIncidenceDeg, OBJECTIONS.outsideWindow],
    [(errorKm ?? 0) > (criteria.maxErrorKm ?? Infinity), OBJECTIONS.poorLocation],
    [checks.snrClass > criteria.worstSnrClass, OBJECTIONS.noisy],
    [
      criteria.isGainChecked && Math.abs(checks.gainImbalance ?? 0) > SOUND_GAIN_IMBALANCE,
      OBJECTIONS.unequalGains,
    ],
    [notes.some(({ code }) => code === 'spike'), OBJECTIONS.spiked],
    [!isByEye(review, criteria) && splitting.grade > criteria.worstGrade, OBJECTIONS.poorGrade],
  ];
  return found.filter(([holds]) => holds).map(([, objection]) => objection);
}

/** A reading by eye counts once it has its delay. */
export function isByEye({ byEye }: Review, { answerBy }: Criteria): boolean {
  return answerBy === 'eye' && !!byEye?.delayS;
}

/** The reading by eye, or else the automatic one; null for a null. */
export function answerOf(
  { splitting: { fastDeg, delayS }, review }: Candidate,
  criteria = DEFAULT_CRITERIA,
): Split | null {
  if (isByEye(review, criteria)) return review.byEye;
  return fastDeg === null || delayS === null ? null : { fastDeg, delayS };
}

const OBJECTIONS = {
  rejected: problem('rejected', 'Rejected in review.', 'Rechazado en la revisión.'),
  noRay: problem(
    'no-ray',
    "The station's position is not known.",
    'No se conoce la posición de la estación.',
  ),
  outsideWindow: problem(
    'outside-shear-wave-window',
    'The ray arrives outside the shear-wave window.',
    'El rayo llega fuera de la ventana de ondas de corte.',
  ),
  poorLocation: problem(
    'poor-location',
    'The location error is too large.',
    'El error de localización es demasiado grande.',
  ),
  noisy: problem(
    'noisy',
    'Signal to noise is too low.',
    'La relación señal/ruido es demasiado baja.',
  ),
  unequalGains: problem(
    'unequal-gains',
    "The horizontals' gains seem unequal.",
    'Las ganancias de las horizontales parecen distintas.',
  ),
  spiked: problem(
    'spiked',
    "The answer may be a spike's.",
    'El resultado puede ser el de un pico espurio.',
  ),
  poorGrade: problem('poor-grade', 'The grade is too low.', 'La calidad es demasiado baja.'),
};
