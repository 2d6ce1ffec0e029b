import type { NodalPlane } from '#core/double-couple';
import type { Position } from '#core/geodesy';

type Row = Position & Readonly<{ id: string; magnitude: number | null; mechanism: NodalPlane }>;

const HEADER = '# longitude latitude depth_km strike dip rake magnitude 0 0 event (gmt meca -Sa)';
/** GMT sizes a ball by its magnitude, and draws none without one. */
const NOMINAL_MAGNITUDE = 3;
const UNSIZED = `# What has no magnitude is given ${NOMINAL_MAGNITUDE}, only to size its ball.`;

/** The table of GMT's meca, in the convention of Aki and Richards. */
export function writeMeca(rows: readonly Row[]): string {
  const notes = rows.some(({ magnitude }) => magnitude === null) ? [HEADER, UNSIZED] : [HEADER];
  const lines = rows.map(({ id, longitude, latitude, depthKm, magnitude, mechanism }) =>
    [
      longitude.toFixed(5),
      latitude.toFixed(5),
      depthKm.toFixed(2),
      ...[mechanism.strikeDeg, mechanism.dipDeg, mechanism.rakeDeg].map((one) => one.toFixed(1)),
      (magnitude ?? NOMINAL_MAGNITUDE).toFixed(2),
      '0 0',
      id.replace(/\p{Cc}/gu, ' '),
    ].join(' '),
  );
  return `${[...notes, ...lines].join('\n')}\n`;
}
