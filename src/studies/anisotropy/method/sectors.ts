import { z } from 'zod';
import { compareGroups, type Comparison, type Group } from '#campaign/event-records/method/groups';
import { groupBy } from '#core/lists';
import { fitLine, type LineFit } from '#core/statistics';
import { summariseGroup } from '#core/student-t';
import { axialDeg } from './axial';
import { CLASS_WIDTHS, meanVelocityKmS, type Passage } from './azimuthal-velocity';
import { INCIDENCES } from './record-checks';

const angle = z.number().min(0).max(90);

/** How one station's velocities are studied. The defaults are those of Vázquez Contreras (1994). */
export const velocityChoicesSchema = z.object({
  wave: z.enum(['P', 'S']).default('P'),
  /** Of the larger of ERH and ERZ. With a limit, an event without errors is left out. */
  maxErrorKm: z.number().positive().nullable().default(2),
  incidenceBy: z.enum(INCIDENCES).default('straight'),
  /** The edges of the classes of incidence. */
  edgesDeg: z
    .array(angle)
    .min(2)
    .max(10)
    .refine((edges) => edges.every((deg, at) => at === 0 || deg > edges[at - 1]), 'they must rise')
    .default([20, 40, 90]),
  /** Residuals are drawn apart for the events above and below this depth. */
  partingKm: z.number().min(0).max(800).default(25),
});
export type VelocityChoices = z.infer<typeof velocityChoicesSchema>;
export const DEFAULT_VELOCITY_CHOICES = velocityChoicesSchema.parse({});

export type Sector = Group & Readonly<{ fromDeg: number; toDeg: number }>;
export type IncidenceClass = Readonly<{
  name: string;
  fromDeg: number;
  toDeg: number;
  /** Those that have an event. */
  sectors: Sector[];
  tests: Comparison[];
}>;

/** The passages with `incidenceDeg` as that definition has it. */
export function withIncidence(
  passages: readonly Passage[],
  by: VelocityChoices['incidenceBy'],
): Passage[] {
  return passages.map((one) =>
    by === 'ray' ? one : { ...one, incidenceDeg: one.straightIncidenceDeg },
  );
}

/**
 * Mean velocity in six sectors, opposite azimuths joined, within each class of incidence. Sectors
 * are tested only within a class, since in layered rock the mean velocity changes with incidence.
 */
export function sectorsByIncidence(
  passages: readonly Passage[],
  edgesDeg: readonly number[],
): IncidenceClass[] {
  const widthDeg = CLASS_WIDTHS.backAzimuthDeg;
  const lastDeg = edgesDeg[edgesDeg.length - 1];
  return edgesDeg.slice(1).map((toDeg, at) => {
    const fromDeg = edgesDeg[at];
    const inside = passages.filter(
      ({ incidenceDeg: deg }) => deg >= fromDeg && (toDeg === lastDeg ? deg <= toDeg : deg < toDeg),
    );
    const startOf = ({ backAzimuthDeg }: Passage): number =>
      Math.floor(axialDeg(backAzimuthDeg) / widthDeg) * widthDeg;
    const sectors = [...groupBy(inside, startOf)]
      .sort(([one], [other]) => one - other)
      .map(([startDeg, own]) => ({
        ...namedRange(startDeg, startDeg + widthDeg),
        ...summariseGroup(own.map(meanVelocityKmS))!,
      }));
    return { ...namedRange(fromDeg, toDeg), sectors, tests: compareGroups(sectors) };
  });
}

function namedRange(fromDeg: number, toDeg: number): Pick<Sector, 'name' | 'fromDeg' | 'toDeg'> {
  return { name: `${fromDeg}–${toDeg}°`, fromDeg, toDeg };
}

/** R / t observed, less R / t in the model: positive where the rock is faster than the model. */
export function velocityResidualKmS({ hypocentralKm, travelS, residualS }: Passage): number {
  return hypocentralKm / travelS - hypocentralKm / (travelS - residualS);
}

/** Travel time on hypocentral distance. */
export function timeLine(passages: readonly Passage[]): LineFit | null {
  return fitLine(
    passages.map(({ hypocentralKm }) => hypocentralKm),
    passages.map(({ travelS }) => travelS),
  );
}
