import { RAD_PER_DEG } from '#core/geodesy';
import type { DrawnLine, SectionPoint } from './section';

/** Positive where the line deepens along the section, whichever end was drawn first. */
export function drawnDipDeg({ from, to }: DrawnLine): number | null {
  const slope = (to.depthKm - from.depthKm) / (to.alongKm - from.alongKm);
  return Number.isNaN(slope) ? null : Math.atan(slope) / RAD_PER_DEG;
}

/** The middle of the line, and the unit vector at right angles to it. */
export function normalOf({ from, to }: DrawnLine): {
  middle: SectionPoint;
  along: number;
  down: number;
} {
  const angleRad = Math.atan2(to.depthKm - from.depthKm, to.alongKm - from.alongKm);
  const middle = {
    alongKm: (from.alongKm + to.alongKm) / 2,
    depthKm: (from.depthKm + to.depthKm) / 2,
  };
  return { middle, along: -Math.sin(angleRad), down: Math.cos(angleRad) };
}

export type LineChange = Partial<Record<'dipDeg' | 'depthKm' | 'thicknessKm', number>>;

/** The line turned about its middle, or with its middle at another depth. It keeps its length. */
export function changedLine(line: DrawnLine, change: LineChange): DrawnLine {
  const { from, to } = line;
  const { middle } = normalOf(line);
  const {
    dipDeg = drawnDipDeg(line) ?? 0,
    depthKm = middle.depthKm,
    thicknessKm = line.thicknessKm,
  } = change;
  const halfKm = Math.hypot(to.alongKm - from.alongKm, to.depthKm - from.depthKm) / 2;
  const end = (km: number): SectionPoint => ({
    alongKm: middle.alongKm + km * Math.cos(dipDeg * RAD_PER_DEG),
    depthKm: depthKm + km * Math.sin(dipDeg * RAD_PER_DEG),
  });
  return { from: end(-halfKm), to: end(halfKm), thicknessKm };
}
