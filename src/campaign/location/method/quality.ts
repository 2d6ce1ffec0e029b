import type { Quality } from '#core/origin';

type Figures = Readonly<
  Record<'rmsS' | 'erhKm' | 'erzKm' | 'phases' | 'gapDeg' | 'nearestKm' | 'depthKm', number>
>;

/** HYPO71's class: the mean of a grade for the fit and one for the stations, a half going down. */
export function qualityClass({
  rmsS,
  erhKm,
  erzKm,
  phases,
  gapDeg,
  nearestKm,
  depthKm,
}: Figures): Quality {
  const fit = [
    rmsS < 0.15 && erhKm <= 1 && erzKm <= 2,
    rmsS < 0.3 && erhKm <= 2.5 && erzKm <= 5,
    rmsS < 0.5 && erhKm <= 5,
    true,
  ].indexOf(true);
  const stations = [
    phases >= 6 && gapDeg <= 90 && nearestKm <= Math.max(depthKm, 5),
    phases >= 6 && gapDeg <= 135 && nearestKm <= Math.max(2 * depthKm, 10),
    phases >= 6 && gapDeg <= 180 && nearestKm <= 50,
    true,
  ].indexOf(true);
  return (['A', 'B', 'C', 'D'] as const)[Math.ceil((fit + stations) / 2)];
}
