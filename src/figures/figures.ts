import { formatIso, type TimeUs } from '#core/time';

// Figures use a decimal point in every language, as the files and journals they go to do.
const DASH = '–';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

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
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) return formatPowerOfTen(value, digits);
  return String(Number(value.toPrecision(digits))).replace('-', '−');
}

/** 1.2×10¹⁴, or 10¹⁴ alone. */
export function formatPowerOfTen(value: number, digits = 3): string {
  const [factor, power] = value
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  const raised = String(power).replace(/./g, (sign) => (sign === '-' ? '⁻' : RAISED[Number(sign)]));
  return `${factor === 1 ? '' : `${factor}×`}10${raised}`.replace('-', '−');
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
