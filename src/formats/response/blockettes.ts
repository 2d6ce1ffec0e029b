import { complex, type Complex } from '#core/complex';
import type { Response } from '#core/response';
import { traceId } from '#core/trace';
import { checkedSite, decimal } from '../waveform/fields';
import type { Findings } from '../waveform/findings';
import { checkedOrientation, epochLimit, locationCode } from './channel-fields';
import { reasons } from './messages';
import {
  mirrored,
  responseOf,
  Unusable,
  usable,
  type Chain,
  type Channel,
  type Stage,
} from './stages';
import type { ListedPoint } from './table';

// SEED's response blockettes (Reference Manual, version 2.4), which RESP prints and a volume packs.

/** The values of each field, by its number. A repeated group is a row of an index and its numbers. */
export type Blockette = Readonly<{ type: number; fields: Map<number, string[]> }>;
export type Epoch = {
  station: Blockette;
  channel: Blockette;
  rest: Blockette[];
  line?: number;
  sensor?: string;
  isDamaged?: boolean;
};

export const [STATION, CHANNEL, REFERENCE] = [50, 52, 60];
/** The field that holds the stage's number. Dictionary blockettes take it from a blockette 60. */
const STAGE_FIELDS: Readonly<Record<number, number>> = {
  53: 4,
  54: 4,
  55: 3,
  56: 3,
  57: 3,
  58: 3,
  60: 4,
  61: 3,
  62: 4,
};
/** Where each kind of blockette keeps its first field of substance; the rest follow in order. */
const FIRST_FIELDS: Readonly<Record<number, number>> = {
  53: 5,
  43: 6,
  54: 5,
  44: 6,
  55: 4,
  45: 5,
  57: 4,
  47: 5,
  58: 4,
  48: 5,
  61: 5,
  41: 5,
};
const UNKNOWN_STAGES = [42, 46, 56, 62];

export function responsesOfEpochs(epochs: readonly Epoch[], findings: Findings): Response[] {
  return epochs.flatMap(({ station, channel, rest, line, sensor, isDamaged }) => {
    const id = traceId({
      network: locationCode(word(station, 16)),
      station: word(station, 3),
      location: locationCode(word(channel, 3)),
      channel: word(channel, 4),
    });
    const read = (): Response => {
      if (isDamaged) throw new Unusable(reasons.damaged);
      const described = { ...channelOf(id, channel), ...(sensor && { sensor }) };
      return responseOf(described, chainOf(rest), findings);
    };
    return usable(id, findings, read, line);
  });
}

export function word({ fields }: Blockette, field: number): string {
  return fields.get(field)?.[0].split(/\s/, 1)[0] ?? '';
}

export function number(blockette: Blockette, field: number): number {
  return decimal(word(blockette, field));
}

/** The numbers of each row after its index. A count that disagrees means a damaged file. */
function rows(blockette: Blockette, countField: number, rowField: number): number[][] {
  const found = blockette.fields.get(rowField) ?? [];
  if (found.length !== (number(blockette, countField) || 0)) throw new Unusable(reasons.badNumbers);
  return found.map((row) => {
    const values = row.split(/\s+/).map(decimal);
    return values.length > 1 ? values.slice(1) : [NaN];
  });
}

function channelOf(id: string, channel: Blockette): Channel {
  return {
    id,
    startUs: epochLimit(channel.fields.get(22)?.[0]),
    endUs: epochLimit(channel.fields.get(23)?.[0]),
    orientation: checkedOrientation(number(channel, 14), number(channel, 15)),
    site: checkedSite(number(channel, 10), number(channel, 11), number(channel, 12)),
    samplingRateHz: number(channel, 18) || undefined,
  };
}

function chainOf(blockettes: readonly Blockette[]): Chain {
  const stages = new Map<number, Stage>();
  let sequence = 1;
  for (const blockette of blockettes) {
    const { type } = blockette;
    if (UNKNOWN_STAGES.includes(type)) throw new Unusable(reasons.unknownStage(`B${type}`));
    if (type in STAGE_FIELDS) sequence = number(blockette, STAGE_FIELDS[type]);
    if (type === REFERENCE || !(type in FIRST_FIELDS)) continue;
    if (Number.isNaN(sequence)) throw new Unusable(reasons.badNumbers);
    const stage = stages.get(sequence) ?? {};
    stages.set(sequence, { ...stage, ...partOf(blockette, stage) });
  }
  const sensitivity = stages.get(0)?.gain;
  // Some archives give the whole instrument as stage 0.
  if (stages.size > 1 || !stages.get(0)?.roots) stages.delete(0);
  // A file cut short ends with a sensor and nothing that makes counts of its volts.
  if (!sensitivity && stages.size < 2) throw new Unusable(reasons.noGain);
  const ordered = [...stages].sort(([one], [other]) => one - other).map(([, stage]) => stage);
  return { stages: ordered, sensitivity };
}

/** Five numbers a row, after an index that only some writers give. */
function listedIn(blockette: Blockette, first: number): ListedPoint[] {
  const found = blockette.fields.get(first + 3) ?? [];
  const declared = number(blockette, first + 2);
  if (!Number.isNaN(declared) && found.length !== declared) throw new Unusable(reasons.badNumbers);
  return found.map((row) => {
    const [frequencyHz, amplitude, , phaseDeg] = row.split(/\s+/).slice(-5).map(decimal);
    return { frequencyHz, amplitude, phaseDeg };
  });
}

/** A long list of coefficients goes on in a second blockette of the same stage. */
function partOf(blockette: Blockette, { coefficients: before, listed = [] }: Stage): Stage {
  const { type } = blockette;
  const first = FIRST_FIELDS[type];
  const at = (step: number): number => number(blockette, first + step);
  const kind = word(blockette, type < 50 ? 5 : 3).toUpperCase();
  const terms = (count: number, row: number): number[] =>
    rows(blockette, first + count, first + row).map(([term]) => term);
  const roots = (count: number, row: number): Complex[] =>
    rows(blockette, first + count, first + row).map(([re, im]) => complex(re, im ?? NaN));
  if (type === 58 || type === 48) return { gain: { value: at(0), frequencyHz: at(1) || 0 } };
  if (type === 57 || type === 47)
    return { decimation: { inputRateHz: at(0), factor: at(1), correctionS: at(4) } };
  if (type === 53 || type === 43) {
    const domain = ({ A: 'rad/s', B: 'Hz', D: 'z' } as const)[kind];
    if (!domain) throw new Unusable(reasons.unknownStage(`B${type} ${kind}`));
    return {
      inputUnit: word(blockette, first),
      roots: { domain, factor: at(2), factorHz: at(3), zeros: roots(4, 5), poles: roots(9, 10) },
    };
  }
  if (type === 55 || type === 45)
    return {
      inputUnit: word(blockette, first),
      listed: listed.concat(listedIn(blockette, first)),
    };
  const earlier = before?.numerator ?? [];
  if (type === 54 || type === 44) {
    const [numerator, denominator] = [earlier.concat(terms(2, 3)), terms(5, 6)];
    if (kind !== 'D' && numerator.length + denominator.length > 1)
      throw new Unusable(reasons.unknownStage(`B${type} ${kind}`));
    return { inputUnit: word(blockette, first), coefficients: { numerator, denominator } };
  }
  const symmetry =
    ({ B: 'odd', C: 'even' } as const)[word(blockette, first).toUpperCase()] ?? 'none';
  const numerator = earlier.concat(mirrored(terms(3, 4), symmetry));
  return { inputUnit: word(blockette, first + 1), coefficients: { numerator, denominator: [] } };
}
