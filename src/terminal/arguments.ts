import { InvalidArgumentError, Option } from 'commander';
import { parseIso, type TimeUs } from '#core/time';

export function anyNumber(written: string): number {
  const value = written.trim() === '' ? NaN : Number(written);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('Give a number.');
  return value;
}

export function positiveNumber(written: string): number {
  const value = anyNumber(written);
  if (value <= 0) throw new InvalidArgumentError('Give a number above zero.');
  return value;
}

export function nonNegativeNumber(written: string): number {
  const value = anyNumber(written);
  if (value < 0) throw new InvalidArgumentError('Give zero or more.');
  return value;
}

export function wholeNumber(least: number, most: number): (written: string) => number {
  return (written) => {
    const value = anyNumber(written);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function pageOption(): Option {
  const words = 'the page of a TIFF or a PDF (default: the first that holds a scan)';
  return new Option('--page <n>', words).argParser(wholeNumber(1, 100_000));
}

/** Numbers with commas between them, as in `--start 120,340`. */
export function numberList(count: number): (written: string) => number[] {
  return (written) => {
    const values = written.split(',').map(anyNumber);
    if (values.length === count) return values;
    throw new InvalidArgumentError(`Give ${count} numbers with commas between them.`);
  };
}

export function utcTime(written: string): TimeUs {
  const [, local, sign, hours = 0, minutes = 0] =
    /^(.*?\d:\d\d.*?)(?:([+-])(\d\d):?(\d\d)?)?$/.exec(written.trim().toUpperCase()) ?? [];
  const timeUs = local === undefined ? null : parseIso(local);
  if (timeUs === null)
    throw new InvalidArgumentError('Give a time such as 1982-04-13T09:25:36.2Z.');
  return timeUs - (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60e6;
}

/** Two corners in Hz, as in `--band 1-20`. */
export function frequencyBand(written: string): { lowHz: number; highHz: number } {
  const corners = written.split(/[-–]/);
  const [lowHz, highHz] = corners.map(Number);
  if (corners.length === 2 && lowHz > 0 && highHz > lowHz && Number.isFinite(highHz))
    return { lowHz, highHz };
  throw new InvalidArgumentError('Give a band in Hz as LOW-HIGH, such as 1-20, above zero.');
}

export function numberBetween(least: number, most: number): (written: string) => number {
  return (written) => {
    const value = anyNumber(written);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}
