import type { CodaQuality, FlatSlope } from '#campaign/coda-decay/method/fit';
import type { Path } from '#campaign/event-records/method/plan';
import { lengthKm, offsetBetween, pointAtOffset, type Epicentre } from '#core/geodesy';
import { mean } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { hasQ, type BandDecay, type Measured } from './band-means';
import type { Averaging } from './settings';

/** One fit, from an envelope or a table (which have no frequency) or from a band of a channel. */
export type StudyFit = Readonly<{
  frequencyHz: number | null;
  windowS: number;
  qOverF: number;
  /** Zero where a table gives none. */
  qOverFError: number;
  quality: CodaQuality;
  /** The lapse time at which its window ends. */
  toS: number;
  isCut: boolean;
  /** By damage to its paper. */
  isSpoilt?: boolean;
}>;

export type StudyFlat = FlatSlope & Pick<StudyFit, 'frequencyHz' | 'windowS' | 'isCut'>;

/** One event at one sensor, on one sheet or in a table. */
export type StudyPath = Readonly<{
  key: string;
  /** Empty for an envelope or a table's path that is tied to no event. */
  eventId: string;
  station: string;
  timeUs: TimeUs;
  path: Path | null;
  isStale: boolean;
  fits: StudyFit[];
  flats?: StudyFlat[];
  /** It has flat fits that an older version stored without their slopes. */
  lacksSlopes?: boolean;
  /** The analyst left it, or its station, out of the means. */
  isExcluded?: boolean;
  isStationExcluded?: boolean;
  group?: string;
  source:
    | { kind: 'record'; sensor: string; isPaper?: boolean }
    | { kind: 'envelope'; sheetId: string; envelopeId: string }
    | { kind: 'table'; tablePathId: string; event: string };
}>;

/** An envelope gives only Q/f, so it takes no part where Q is asked for. */
export type Choice = Readonly<{
  quantity: 'q' | 'qOverF';
  frequencyHz: number;
  isWholeOnly: boolean;
  /** Absent, it is that of A and B. */
  averaging?: Averaging;
}>;

export type PathValue = Readonly<{
  value: number;
  /** Channels share one coda, so their errors are taken not to average down. */
  error: number;
  /** The worse of its channels of quality A and B; C if it has none. */
  quality: CodaQuality;
  toS: number;
  /** Whether it enters means. */
  isCounted: boolean;
}>;

export type PathSlope = Omit<PathValue, 'value' | 'error'> &
  Readonly<{ inverse: number; inverseError: number }>;

/** What a path was measured on. */
export function mediumOf({ source }: StudyPath): 'digital' | 'tracing' | 'envelope' | 'table' {
  if (source.kind !== 'record') return source.kind;
  return source.isPaper ? 'tracing' : 'digital';
}

/** The campaign's name for its event, or else the table's. */
export function eventNameOf({ eventId, source }: StudyPath): string {
  return eventId || (source.kind === 'table' ? source.event : '');
}

/** The windows in which any of the paths was fitted, shortest first. */
export function windowsOf(paths: readonly StudyPath[]): number[] {
  const all = paths.flatMap(({ fits, flats = [] }) =>
    [...fits, ...flats].map(({ windowS }) => windowS),
  );
  return [...new Set(all)].sort((one, other) => one - other);
}

export const SCATTERING_VS_KM_S = 3.5;
const OUTLINE_CORNERS = 48;

function isChosen(
  fit: Omit<StudyFlat, 'fOverQ' | 'fOverQError'>,
  windowS: number,
  choice: Choice,
): boolean {
  if (fit.windowS !== windowS || (choice.isWholeOnly && fit.isCut)) return false;
  return fit.frequencyHz === null
    ? choice.quantity === 'qOverF'
    : fit.frequencyHz === choice.frequencyHz;
}

/** The mean over a path's channels of 1/Q, or of f/Q. A flat coda makes it zero or less. */
export function pathSlope(path: StudyPath, windowS: number, choice: Choice): PathSlope | null {
  const isOwn = (fit: StudyFit | StudyFlat): boolean => isChosen(fit, windowS, choice);
  const own = path.fits.filter(isOwn);
  const good = own.filter(({ quality }) => quality !== 'C');
  const isAll = choice.averaging === 'all';
  const fits = isAll || good.length === 0 ? own : good;
  const slopes = [
    ...fits.map(({ qOverF, qOverFError, toS }) => ({
      fOverQ: 1 / qOverF,
      fOverQError: qOverFError / qOverF ** 2,
      toS,
    })),
    ...(isAll ? (path.flats ?? []).filter(isOwn) : []),
  ];
  if (slopes.length === 0) return null;
  const scale = choice.quantity === 'q' ? choice.frequencyHz : 1;
  const worst = good.some(({ quality }) => quality === 'B') ? 'B' : 'A';
  return {
    inverse: mean(slopes.map(({ fOverQ }) => fOverQ)) / scale,
    inverseError: mean(slopes.map(({ fOverQError }) => fOverQError)) / scale,
    quality: good.length > 0 ? worst : 'C',
    toS: mean(slopes.map(({ toS }) => toS)),
    isCounted: !path.isExcluded && (isAll ? !own.some((fit) => fit.isSpoilt) : good.length > 0),
  };
}

/** A path's value in one window, if its channels decay on average. */
export function pathValue(path: StudyPath, windowS: number, choice: Choice): PathValue | null {
  const slope = pathSlope(path, windowS, choice);
  if (!slope || !(slope.inverse > 0)) return null;
  const { inverse, inverseError, ...rest } = slope;
  return { value: 1 / inverse, error: inverseError / inverse ** 2, ...rest };
}

/** The fits in bands of one window that give a Q, without the paths that are left out. */
export function bandFits(
  paths: readonly StudyPath[],
  windowS: number,
  isWholeOnly = false,
): Measured[] {
  return bandDecays(paths, windowS, isWholeOnly).filter(hasQ);
}

/** As `bandFits`, with the slopes of flat codas. */
export function bandDecays(
  paths: readonly StudyPath[],
  windowS: number,
  isWholeOnly = false,
): BandDecay[] {
  return paths.flatMap((path) =>
    (path.isExcluded ? [] : [...path.fits, ...(path.flats ?? [])]).flatMap((fit): BandDecay[] => {
      const { frequencyHz } = fit;
      if (frequencyHz === null || fit.windowS !== windowS || (isWholeOnly && fit.isCut)) return [];
      if ('fOverQ' in fit) {
        return [
          {
            frequencyHz,
            inverseQ: fit.fOverQ / frequencyHz,
            inverseQError: fit.fOverQError / frequencyHz,
          },
        ];
      }
      const [q, qError] = [fit.qOverF * frequencyHz, fit.qOverFError * frequencyHz];
      return [
        {
          frequencyHz,
          q,
          qError,
          quality: fit.quality,
          ...(mediumOf(path) === 'tracing' && { isPaper: true }),
        },
      ];
    }),
  );
}

/**
 * The outline, seen from above, of what a coda has sampled by a lapse time: an ellipsoid with source
 * and station as foci and major axis βt. Empty if S cannot have arrived by then.
 */
export function sampledOutline(
  { source, receiver, hypocentralKm }: Path,
  lapseS: number,
  corners = OUTLINE_CORNERS,
): Epicentre[] {
  const acrossKm = Math.sqrt(((SCATTERING_VS_KM_S * lapseS) / 2) ** 2 - (hypocentralKm / 2) ** 2);
  if (!(acrossKm > 0)) return [];
  const offset = offsetBetween(receiver, source);
  const alongKm = Math.hypot(acrossKm, lengthKm(offset) / 2);
  const bearing = Math.atan2(offset.eastKm, offset.northKm);
  return Array.from({ length: corners }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / corners;
    const [along, across] = [alongKm * Math.cos(angle), acrossKm * Math.sin(angle)];
    return pointAtOffset(receiver, {
      eastKm: offset.eastKm / 2 + along * Math.sin(bearing) + across * Math.cos(bearing),
      northKm: offset.northKm / 2 + along * Math.cos(bearing) - across * Math.sin(bearing),
    });
  });
}
