import type { PointRole } from '#studies/paper/method/hand-envelope/hand-envelope';

/** The same in both themes, since they lie on the scan. A dark casing keeps them clear on white. */
export const ROLE_COLOURS: Record<PointRole, string> = {
  baseline: '#35d0a5',
  marks: '#f0e442',
  start: '#f29ccb',
  end: '#b9a8ff',
  extremes: '#ffffff',
  upper: '#ff9a3d',
  lower: '#56b4e9',
};
