import { InputError } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Phase, type Reading } from '#core/reading';
import { fold, type CellType } from '../column';
import { numberCell, UNITS } from '../number-cells';
import { choiceCell, refineCell } from '../word-cells';
import { problems } from './messages';

// The cells of stations and readings, shared by the tables and the window's grids.

export const elevationCell = numberCell({ min: -12_000, max: 9000, units: UNITS.m });
export const delayCell = numberCell({ min: -100, max: 100, units: UNITS.s });
export const stationWeightCell = numberCell({ min: 0, max: 100 });
export const durationCell = numberCell({ min: 0, max: 10_000, units: UNITS.s });
export const onsetCell = choiceCell({
  impulsive: 'i impulsivo impulsiva',
  emergent: 'e emergente',
});
const motionCell = choiceCell({
  up: 'u c + positive compression compresión arriba',
  down: 'd - negative dilatation dilatación abajo',
  unknown: '? . na undecidable',
});
/** Here a dash is no gap: it means down. */
export const polarityCell = { ...motionCell, isVerbatim: true };

/** HYPO71's code for a P whose clock is not trusted. */
export const UNTRUSTED_CLOCK_CODE = 9;

const codeCell = refineCell(numberCell(), (code, written) => {
  const isCode = Number.isInteger(code) && code >= 0 && code <= UNUSED_WEIGHT_CODE;
  if (isCode || code === UNTRUSTED_CLOCK_CODE) return code;
  throw new InputError(problems.notWeightCode(written));
});

/** A column of 1.0 and 0.0 may mean the reverse of the codes. */
export const weightCodeCell: CellType<number> = {
  parser(context) {
    const parse = codeCell.parser(context);
    let areShares: boolean | undefined;
    return (written) => {
      if (areShares === undefined && /^1[.,]0+$/.test(written)) {
        areShares = context.cells?.().every((cell) => /^([01]([.,]0+)?)?$/.test(cell)) ?? false;
        if (areShares) context.warn?.(problems.weightsAsShares);
      }
      return parse(written);
    };
  },
};

/** `phase` is null for a later arrival, such as PmP, that Sootline has no use for. */
export type PhaseName = Pick<Reading, 'onset' | 'polarity'> & {
  phase: Phase | null;
  branch?: string;
};

const FIRST_ARRIVAL = /^([ie])?([ps])([gnb1])?([ucd])?$/;
const LATER_ARRIVAL = /^[ie]?([ps][mcki]*[ps]+|pk[a-z]+|sk[a-z]+|[ps]diff?|[lr][gqr]|t)$/;
const OTHER_PHASES: [RegExp, Phase][] = [
  [/^[ie]?sp$/, 'Sp'],
  [/^(coda|codaend|end|fin|f)$/, 'coda'],
  [/^(amplitude?|amp|i?aml)$/, 'amplitude'],
  [/^other$/, 'other'],
];

function readPhase(written: string): PhaseName {
  // Folding would turn "S-P", an interval, into the converted phase Sp.
  const bare = written.replace(/^onda |[- ]wave$/i, '');
  const word = /\w\s*[-−–]\s*\w/.test(bare) ? '' : fold(bare);
  const first = FIRST_ARRIVAL.exec(word);
  if (first) {
    const motion = first[4] ?? /[+-]$/.exec(written)?.[0];
    return {
      phase: first[2] === 'p' ? 'P' : 'S',
      branch: first[3],
      onset: first[1] ? onsetCell.parser({})(first[1]) : undefined,
      polarity: motion ? (/[uc+]/.test(motion) ? 'up' : 'down') : undefined,
    };
  }
  const phase = OTHER_PHASES.find(([pattern]) => pattern.test(word))?.[1];
  if (phase || LATER_ARRIVAL.test(word)) return { phase: phase ?? null };
  throw new InputError(problems.notPhase(written));
}

/** P, S, Sp, coda or amplitude, also as Pg, Sn, iP or IPU. */
export const phaseCell: CellType<PhaseName> = {
  parser() {
    const known = new Map<string, PhaseName>();
    return (written) => known.get(written) ?? known.set(written, readPhase(written)).get(written)!;
  },
};
