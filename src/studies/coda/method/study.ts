import type { CodaQuality } from '#campaign/coda-decay/method/fit';
import type { Path } from '#campaign/event-records/method/plan';
import { lengthKm, offsetBetween, pointAtOffset, type Epicentre } from '#core/geodesy';
import { groupBy } from '#core/lists';
import { mean } from '#core/statistics';
import type { TimeUs } from '#core/time';
import type { Measured } from './frequency-law';

/** One fit, from an envelope on paper (which has no frequency) or from a band of a channel. */
export type StudyFit = Readonly<{
  frequencyHz: number | null;
  windowS: number;
  qOverF: number;
  qOverFError: number;
  quality: CodaQuality;
  /** The lapse time at which its window ends. */
  toS: number;
  isCut: boolean;
}>;

/** One event at one sensor or on one sheet. */
export type StudyPath = Readonly<{
  key: string;
  /** Empty for an envelope that is tied to no event. */
  eventId: string;
  station: string;
  timeUs: TimeUs;
  path: Path | null;
  isStale: boolean;
  fits: StudyFit[];
  source:
    | { kind: 'record'; sensor: string; isPaper?: boolean }
    | { kind: 'envelope'; sheetId: string; envelopeId: string };
}>;

/** An envelope gives only Q/f, so it takes no part where Q is asked for. */
export type Choice = Readonly<{
  quantity: 'q' | 'qOverF';
  frequencyHz: number;
  isWholeOnly: boolean;
}>;

export type PathValue = Readonly<{
  value: number;
  /** Channels share one coda, so their errors are taken not to average down. */
  error: number;
  quality: CodaQuality;
  toS: number;
}>;

/** What a path was measured on. */
export function mediumOf({ source }: StudyPath): 'digital' | 'tracing' | 'envelope' {
  if (source.kind === 'envelope') return 'envelope';
  return source.isPaper ? 'tracing' : 'digital';
}

export const SCATTERING_VS_KM_S = 3.5;
const OUTLINE_CORNERS = 48;

/** A path's value in one window: from the mean of 1/Q over its channels of quality A and B, if any. */
export function pathValue({ fits }: StudyPath, windowS: number, choice: Choice): PathValue | null {
  const own = fits.filter(
    (fit) =>
      fit.windowS === windowS &&
      !(choice.isWholeOnly && fit.isCut) &&
      (fit.frequencyHz === null
        ? choice.quantity === 'qOverF'
        : fit.frequencyHz === choice.frequencyHz),
  );
  const byQuality = groupBy(own, ({ quality }) => quality === 'C');
  const used = byQuality.get(false) ?? byQuality.get(true);
  if (!used) return null;
  const scale = choice.quantity === 'q' ? choice.frequencyHz : 1;
  const inverse = mean(used.map(({ qOverF }) => 1 / qOverF));
  return {
    value: scale / inverse,
    error: (scale * mean(used.map((fit) => fit.qOverFError / fit.qOverF ** 2))) / inverse ** 2,
    quality: used
      .map(({ quality }) => quality)
      .reduce((worst, each) => (each > worst ? each : worst)),
    toS: mean(used.map(({ toS }) => toS)),
  };
}

/** The fits in bands of one window, as `bandMeans` takes them. */
export function bandFits(
  paths: readonly StudyPath[],
  windowS: number,
  isWholeOnly = false,
): Measured[] {
  return paths
    .flatMap((path) => path.fits.map((fit) => ({ ...fit, isPaper: mediumOf(path) === 'tracing' })))
    .flatMap(({ frequencyHz, qOverF, quality, isPaper, ...fit }) =>
      frequencyHz !== null && fit.windowS === windowS && !(isWholeOnly && fit.isCut)
        ? [
            {
              frequencyHz,
              q: qOverF * frequencyHz,
              qError: fit.qOverFError * frequencyHz,
              quality,
              ...(isPaper && { isPaper }),
            },
          ]
        : [],
    );
}

/**
 * The outline, seen from above, of what a coda has sampled by a lapse time: an ellipsoid with source
 * and station as foci and major axis βt. Empty if S cannot have arrived by then.
 */
export function sampledOutline(
  { source, receiver, hypocentralKm }: Path,
  lapseS: number,
): Epicentre[] {
  const acrossKm = Math.sqrt(((SCATTERING_VS_KM_S * lapseS) / 2) ** 2 - (hypocentralKm / 2) ** 2);
  if (!(acrossKm > 0)) return [];
  const offset = offsetBetween(receiver, source);
  const alongKm = Math.hypot(acrossKm, lengthKm(offset) / 2);
  const bearing = Math.atan2(offset.eastKm, offset.northKm);
  return Array.from({ length: OUTLINE_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / OUTLINE_CORNERS;
    const [along, across] = [alongKm * Math.cos(angle), acrossKm * Math.sin(angle)];
    return pointAtOffset(receiver, {
      eastKm: offset.eastKm / 2 + along * Math.sin(bearing) + across * Math.cos(bearing),
      northKm: offset.northKm / 2 + along * Math.cos(bearing) - across * Math.sin(bearing),
    });
  });
}
