export const VIEWS = ['map', 'event', 'model', 'compare', 'network'] as const;

/** Kept here so that the workspace looks the same when the user comes back to it. */
export const shown = $state({
  view: 'map' as (typeof VIEWS)[number],
  sectionAzimuthDeg: 90,
  confidence: 0.95,
  hasAllEllipses: false,
  hasRays: true,
});
