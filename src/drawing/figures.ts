import { formatIso, type TimeUs } from '#core/time';

// Figures use a decimal point in every language, as the files and journals they go to do.
const DASH = '–';

type Maybe = number | null | undefined;

function isKnown(value: Maybe): value is number {
  return Number.isFinite(value);
}

export function formatNumber(value: Maybe, decimals = 2): string {
  if (!isKnown(value)) return DASH;
  const written = value.toFixed(decimals);
  return Number(written) === 0 ? written.replace('-', '') : written.replace('-', '−');
}

export function formatSignificant(value: Maybe, digits = 3): string {
  if (!isKnown(value)) return DASH;
  const size = Math.abs(value);
  const written =
    size !== 0 && (size < 1e-4 || size >= 1e7)
      ? value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e')
      : String(Number(value.toPrecision(digits)));
  return written.replaceAll('-', '−');
}

/** Groups of three are set apart by a narrow space, which no language reads as a decimal mark. */
export function formatCount(count: Maybe): string {
  if (!isKnown(count)) return DASH;
  const digits = String(Math.round(count));
  return digits.length > 4 ? digits.replace(/\B(?=(\d{3})+$)/g, '\u202f') : digits;
}

export function formatTime(timeUs: TimeUs | null | undefined, decimals = 2): string {
  return isKnown(timeUs) ? formatIso(timeUs, decimals).replace('T', ' ').slice(0, -1) : DASH;
}

export function formatDuration(seconds: Maybe): string {
  if (!isKnown(seconds)) return DASH;
  if (seconds < 59.5) return `${Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
