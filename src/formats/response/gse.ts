import { complex, modulus } from '#core/complex';
import { chunked } from '#core/lists';
import { evaluateResponse, type Response } from '#core/response';
import { traceId } from '#core/trace';
import { splitLines } from '../text/decode';
import { columns, decimal } from '../waveform/fields';
import { Findings } from '../waveform/findings';
import { epochLimit } from './channel-fields';
import { reasons } from './messages';
import { asNamed } from './seisan-names';
import {
  mirrored,
  responseOf,
  Unusable,
  usable,
  type Chain,
  type Channel,
  type Stage,
} from './stages';

// The RESPONSE data type of GSE2.0, GSE2.1 and IMS1.0. It takes nm of displacement to counts.

const OPENING = /^CAL2 /im;
const STAGE = /^(PAZ2|FAP2|GEN2|DIG2|FIR2) /i;
const MOMENT = /(\d{4})\/ ?(\d\d?)\/ ?(\d\d?)(?: +(\d\d?): ?(\d\d?))?/g;
const NM_PER_M = 1e9;
/** SEISAN writes the calibration with two digits. */
const CALIB_TOLERANCE = 0.05;

/** A line that opens a stage, and the numbers under it. */
type Group = Readonly<{ heading: string; numbers: number[] }>;
type Entry = Readonly<{ header: string; line: number; groups: Group[] }>;

export function isGseResponse(head: string): boolean {
  return OPENING.test(head);
}

export function readGseResponses(
  content: string,
  findings: Findings,
  fileName: string,
): Response[] {
  const entries = entriesOf(splitLines(content.toUpperCase()));
  return entries.flatMap(({ header, line, groups }) => {
    // The auxiliary code is a location only by custom, and some put the network there.
    const location = /^(\d\w?|\w\d)$/.exec(columns(header, 16, 19))?.[0] ?? '';
    const id = traceId({
      station: columns(header, 6, 10),
      location,
      channel: header.slice(11, 14),
    });
    const read = (): Response => {
      const [calibNm, periodS, samplingRateHz] = numbersOf(header.slice(26));
      const [startUs = null, endUs = null] = [...header.slice(26).matchAll(MOMENT)].map(
        ([, year, month, day, hour = '0', minute = '0']) =>
          epochLimit(`${year}-${month}-${day} ${hour}:${minute}`),
      );
      if (!(periodS > 0) || startUs === null) throw new Unusable(reasons.damaged);
      const sensor = columns(header, 21, 26) || undefined;
      const own = { id, fitsAnyLocation: !location, startUs, endUs, samplingRateHz, sensor };
      const channel = entries.length === 1 ? asNamed(own, fileName, findings) : own;
      return responseOf(channel, chainOf(channel, groups, calibNm, 1 / periodS), findings);
    };
    return usable(id, findings, read, line);
  });
}

function numbersOf(line: string): number[] {
  return line.replaceAll(',', '.').trim().split(/\s+/).map(decimal);
}

function entriesOf(lines: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  let open: Group | undefined;
  lines.forEach((line, index) => {
    if (OPENING.test(line)) {
      entries.push({ header: line, line: index + 1, groups: [] });
      open = undefined;
    } else if (STAGE.test(line))
      entries.at(-1)?.groups.push((open = { heading: line, numbers: [] }));
    else if (/^\s*[-+.\d]/.test(line))
      for (const value of numbersOf(line)) open?.numbers.push(value);
    else if (/^[A-Z]/.test(line)) open = undefined;
  });
  return entries;
}

/**
 * The stages' own gains count, as in SEISAN, and `calib` checks them. It gives the size instead
 * where they are only a shape: normalised to 1, tabulated, or with no stage that makes counts.
 */
function chainOf(
  channel: Channel,
  groups: readonly Group[],
  calibNm: number,
  frequencyHz: number,
): Chain {
  const stages = withRates(
    groups.map((group) => stageOf(group, frequencyHz)),
    channel.samplingRateHz ?? NaN,
  );
  const chain = { stages, inputUnit: 'NM', sensitivity: { value: 1 / calibNm || 0, frequencyHz } };
  if (stages.length === 0 || !calibNm) return chain;
  const bare = responseOf(channel, chain, new Findings(''));
  const countsPerNm = modulus(evaluateResponse(bare, frequencyHz)) / NM_PER_M;
  const isNear = (ratio: number): boolean => Math.abs(ratio - 1) <= CALIB_TOLERANCE;
  const isShape =
    isNear(countsPerNm) ||
    stages.some(({ listed }) => listed) ||
    !groups.some(({ heading }) => /^(DIG2|.{8}C)/.test(heading));
  // A stage with no gain leaves the size to the sensitivity.
  return isShape && !isNear(countsPerNm * Math.abs(calibNm))
    ? { ...chain, stages: [...stages, {}] }
    : chain;
}

function stageOf({ heading, numbers }: Group, frequencyHz: number): Stage {
  const kind = heading.slice(0, 4);
  const field = (first: number, last: number): number =>
    numbersOf(columns(heading, first, last))[0];
  const gainOf = (value: number): Stage['gain'] => {
    if (!value) throw new Unusable(reasons.noGain);
    return { value, frequencyHz };
  };
  const rowsOf = (count: number, width: number): number[][] => {
    if (numbers.length !== count * width) throw new Unusable(reasons.badNumbers);
    return chunked(numbers, width);
  };
  if (kind === 'PAZ2') {
    const poleCount = field(41, 43);
    const roots = rowsOf(poleCount + field(45, 47), 2).map(([re, im]) => complex(re, im));
    const [poles, zeros] = [roots.slice(0, poleCount), roots.slice(poleCount)];
    // Only a digital filter decimates, and the format does not say how its roots are meant.
    if (field(27, 30) > 1) throw new Unusable(reasons.unknownStage('PAZ2, IIR'));
    return {
      roots: { domain: 'rad/s', factor: 1, factorHz: frequencyHz, poles, zeros },
      gain: gainOf(numbersOf(heading.slice(9))[0]),
    };
  }
  if (kind === 'FAP2') {
    const listed = rowsOf(field(25, 27), 3).map(([hz, amplitude, phaseDeg]) => ({
      frequencyHz: hz,
      amplitude,
      phaseDeg,
    }));
    return { listed, gain: gainOf(1) };
  }
  const [, , gain, rateOrFactor, correctionS, , count] = numbersOf(heading);
  if (kind === 'DIG2')
    return {
      gain: gainOf(gain),
      decimation: { inputRateHz: rateOrFactor, factor: 1, correctionS: 0 },
    };
  if (kind !== 'FIR2') throw new Unusable(reasons.unknownStage(kind));
  const symmetry = ({ B: 'odd', C: 'even' } as const)[heading.split(/\s+/)[5]] ?? 'none';
  return {
    coefficients: { numerator: mirrored(rowsOf(count, 1).flat(), symmetry), denominator: [] },
    decimation: { inputRateHz: NaN, factor: rateOrFactor || 1, correctionS },
    gain: gainOf(gain),
  };
}

/** Filters state no rate. It follows from the digitiser's, unless that is only the channel's own. */
function withRates(stages: readonly Stage[], outputRateHz: number): Stage[] {
  const steps = stages.flatMap(({ decimation }) => decimation ?? []);
  const leastHz = steps.reduce((rateHz, { factor }) => rateHz * factor, outputRateHz || 0);
  let rateHz = Math.max(steps[0]?.inputRateHz || 0, leastHz);
  return stages.map((stage) => {
    if (!stage.decimation) return stage;
    const decimation = { ...stage.decimation, inputRateHz: rateHz };
    rateHz /= decimation.factor;
    return { ...stage, decimation };
  });
}
