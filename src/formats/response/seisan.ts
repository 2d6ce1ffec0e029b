import { complex, polar, type Complex } from '#core/complex';
import { chunked } from '#core/lists';
import { geophone, type Response } from '#core/response';
import { splitLines } from '../text/decode';
import { withoutTitle } from '../text/title';
import { checkedSite, checkedTime, columns, decimal, isWithin } from '../waveform/fields';
import type { Findings } from '../waveform/findings';
import { reasons } from './messages';
import { asNamed, seisanChannel } from './seisan-names';
import {
  MAX_ROOTS,
  responseOf,
  Unusable,
  usable,
  type Chain,
  type Channel,
  type Stage,
} from './stages';

// SEISAN's own response files (its manual, appendix C): constants, a table, or poles and zeros.

const HEADER = /^\S.{8}[ 01][ \d]\d [ \d]{3}.[ \d]\d.[ \d]\d [ \d]{2} [ \d]{2}.[ \d]{2}[.,]\d{3}/;
const FORM_COLUMN = 78;
const MOST_FILTER_POLES = 20;
/** SEISAN's own value, with which its files' gains were worked out. */
const GRAVITY_M_S2 = 9.81;

export function isSeisanResponse(head: string): boolean {
  const [first, , third = ''] = (HEADER.test(head) ? head : withoutTitle(head)).split('\n', 3);
  return HEADER.test(first) && /^[ \d.,E+-]{16,}$/i.test(third);
}

export function readSeisanResponse(
  content: string,
  findings: Findings,
  fileName: string,
): Response[] {
  const all = splitLines(content);
  const [header, comment, ...lines] = all.slice(all.findIndex((line) => HEADER.test(line)));
  const named = seisanChannel(header.slice(0, 5), header.slice(5, 9));
  return usable(named.id, findings, () => {
    const channel = { ...named, ...epochOf(header), sensor: comment.trim() || undefined };
    const chain = chainOf(header.toUpperCase(), lines);
    return responseOf(asNamed(channel, fileName, findings), chain, findings);
  });
}

/** A blank field is zero, as Fortran reads it. */
function numberIn(line: string, first: number, last: number): number {
  return decimal(columns(line, first, last).replace(',', '.') || '0');
}

function numbersIn(line = '', count = 10, width = 8): number[] {
  return Array.from({ length: count }, (_, at) => numberIn(line, at * width + 1, (at + 1) * width));
}

function epochOf(header: string): Omit<Channel, 'id'> {
  const number = (first: number, last: number): number => numberIn(header, first, last);
  const startUs = checkedTime({
    year: 1900 + number(10, 12),
    month: number(18, 19),
    day: number(21, 22),
    hour: number(24, 25),
    minute: number(27, 28),
    second: number(30, 35),
  });
  if (startUs === null) throw new Unusable(reasons.badDate(columns(header, 10, 35)));
  return {
    startUs,
    endUs: null,
    site: checkedSite(number(52, 59), number(61, 69), number(71, 75)),
  };
}

function chainOf(header: string, lines: readonly string[]): Chain {
  const form = columns(header, FORM_COLUMN);
  if (form === 'P') return { stages: [polesAndZeros(lines)] };
  const constants = [...numbersIn(lines[0]), ...numbersIn(lines[1])];
  if (constants.some(Number.isNaN)) throw new Unusable(reasons.badNumbers);
  const [periodS, damping, generator, gainDb, countsPerV, countsPerMAt1Hz, ...filters] = constants;
  if (form === 'T' || generator === 0) {
    if (countsPerMAt1Hz === 0) throw new Unusable(reasons.noGain);
    return { stages: [table(lines.slice(2, 11), countsPerMAt1Hz)] };
  }
  const isAccelerometer = header[5] === 'A' || periodS === 0;
  const sensor = isAccelerometer
    ? { gain: generator / GRAVITY_M_S2, poles: [], zeros: [] }
    : geophone({ naturalPeriodS: periodS, damping, generatorVPerMS: generator });
  const factor = sensor.gain * 10 ** (gainDb / 20) * countsPerV;
  return {
    inputUnit: isAccelerometer ? 'M/S**2' : 'M/S',
    stages: [
      analog(factor, [...sensor.poles], [...sensor.zeros]),
      ...chunked(filters, 2).flatMap(([cornerHz, order]) => butterworth(cornerHz, order)),
    ],
    // The stated gain is for displacement, and only checks the constants.
    sensitivity: {
      value: countsPerMAt1Hz / (2 * Math.PI) ** (isAccelerometer ? 2 : 1),
      frequencyHz: 1,
    },
  };
}

function analog(factor: number, poles: Complex[], zeros: Complex[]): Stage {
  if (!factor) throw new Unusable(reasons.noGain);
  return {
    roots: { domain: 'rad/s', factor, factorHz: 1, poles, zeros },
    gain: { value: 1, frequencyHz: 1 },
  };
}

/** A negative order is a high-pass. */
function butterworth(cornerHz: number, order: number): Stage[] {
  if (cornerHz === 0 || order === 0) return [];
  const count = Math.abs(order);
  if (!Number.isInteger(count) || count > MOST_FILTER_POLES || cornerHz < 0)
    throw new Unusable(reasons.badNumbers);
  const cornerRadS = 2 * Math.PI * cornerHz;
  const poles = Array.from({ length: count }, (_, index) =>
    polar(cornerRadS, (Math.PI / 2) * (1 + (2 * index + 1) / count)),
  );
  const zeros = poles.map(() => complex(0));
  return [order > 0 ? analog(cornerRadS ** count, poles, []) : analog(1, poles, zeros)];
}

/** Three blocks of frequencies, amplitudes relative to 1 Hz, and phases. */
function table(lines: readonly string[], countsPerMAt1Hz: number): Stage {
  const listed = chunked(lines, 3).flatMap((block) => {
    const [frequenciesHz, amplitudes, phasesDeg] = [0, 1, 2].map((at) => numbersIn(block[at]));
    return frequenciesHz.map((frequencyHz, at) => ({
      frequencyHz,
      amplitude: amplitudes[at],
      phaseDeg: phasesDeg[at],
    }));
  });
  return { inputUnit: 'M', listed, gain: { value: countsPerMAt1Hz, frequencyHz: 1 } };
}

/** Two counts, then seven numbers of 11 columns a line: the constant, the poles and the zeros. */
function polesAndZeros(lines: readonly string[]): Stage {
  const [poleCount, zeroCount] = numbersIn(lines[0].slice(1), 2, 5);
  if (![poleCount, zeroCount].every((count) => isWithin(count, 0, MAX_ROOTS)))
    throw new Unusable(reasons.badNumbers);
  const [factor, ...parts] = lines
    .slice(0, MAX_ROOTS)
    .flatMap((line, at) => numbersIn(at > 0 ? line : line.slice(11), at > 0 ? 7 : 6, 11));
  const roots = chunked(parts, 2).map(([re, im]) => complex(re, im ?? NaN));
  const poles = roots.slice(0, poleCount);
  // A seismometer has no pole at the origin: the list was cut.
  if (roots.length < poleCount + zeroCount || poles.some(({ re, im }) => re === 0 && im === 0))
    throw new Unusable(reasons.badNumbers);
  return {
    inputUnit: 'M',
    ...analog(factor, poles, roots.slice(poleCount, poleCount + zeroCount)),
  };
}
