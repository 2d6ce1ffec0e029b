import { Random } from '#core/random';

export const MEDIA = ['smoke', 'ink', 'light'] as const;
export const MARKS = ['step', 'speck', 'gap', 'burst'] as const;
/** Long swings across several lines; a local earthquake whose strokes are apart; or merged. */
export const SIGNALS = ['slow', 'legible', 'outline'] as const;
export const DAMAGES = ['clip', 'fingerprint', 'tape', 'handwriting'] as const;
export const SCANNINGS = ['flat', 'keystone', 'joined', 'piece'] as const;
export const FACINGS = ['upright', 'mirrored', 'upside-down', 'flipped'] as const;

const SIGNAL_RANGES = {
  slow: { wavelengthMm: [2.5, 7], amplitudeLines: [1.5, 4.5] },
  legible: { wavelengthMm: [1, 2.2], amplitudeLines: [1.5, 4.5] },
  outline: { wavelengthMm: [0.125, 0.25], amplitudeLines: [2.5, 5] },
} as const;

type Kinds = {
  medium: (typeof MEDIA)[number];
  mark: (typeof MARKS)[number];
  signal: (typeof SIGNALS)[number];
  damage: (typeof DAMAGES)[number] | null;
  scanning: (typeof SCANNINGS)[number];
  facing: (typeof FACINGS)[number];
  hasTicks: boolean;
};

export type SheetPlan = Kinds & ReturnType<typeof sizesOf>;

/** The medium, mark and signal come from the seed. Ticks, damage and bad scanning are asked for. */
export function planOf(seed: number, changes: Partial<SheetPlan>): SheetPlan {
  const random = new Random(104_729 * seed + 12);
  const kinds: Kinds = {
    medium: random.choice(MEDIA),
    mark: random.choice(MARKS),
    signal: random.choice(SIGNALS),
    damage: null,
    scanning: 'flat',
    facing: 'upright',
    hasTicks: false,
    ...changes,
  };
  return { ...kinds, ...sizesOf(kinds, random), ...changes };
}

/** Every kind draws as many numbers, so a change of one kind leaves the other sizes as they were. */
function sizesOf({ medium, mark, signal, hasTicks }: Kinds, random: Random) {
  const within = ([low, high]: readonly [number, number]) => random.uniform(low, high);
  const eitherWay = (low: number, high: number) => random.choice([-1, 1]) * within([low, high]);
  const [isLight, isMerged] = [medium === 'light', signal === 'outline'];
  const speeds = { slow: hasTicks ? [60] : [15, 30, 30, 60], legible: [120], outline: [60] };
  const speedMmPerMin = random.choice(speeds[signal]);
  const lineSpacingMm = within(signal === 'slow' ? [2.2, 4.5] : [1.6, 3]);
  const markShare = within(mark === 'speck' ? [0.3, 0.42] : [0.22, 0.4]);
  return {
    dpi: random.choice(isMerged ? [400, 600, 600] : [300, 400]),
    /** Nominal. The drum runs faster by `speedError`. */
    speedMmPerMin,
    speedError: random.choice([0, 1, 1]) * within([-0.01, 0.01]),
    speedWander: within([0.001, 0.005]),
    minutesPerLine: Math.max(3, Math.round(within([200, 320]) / speedMmPerMin)),
    lineCount: Math.floor(within([9, 14])),
    lineSpacingMm,
    tiltDeg: within([-1.2, 1.2]),
    /** A light beam has none, whatever this says. */
    armMm: within(signal === 'slow' ? [150, 400] : [100, 150]),
    /** With time running to the right. */
    pivot: random.choice(['left', 'right'] as const),
    penWidthMm: within(isLight && !isMerged ? [0.2, 0.45] : [0.1, isMerged ? 0.16 : 0.22]),
    /** A stroke has half its contrast where the pen goes this many times as fast as the paper. */
    faintAt:
      within(isLight ? [3, 7] : [25, 120]) *
      (isLight ? { slow: 1, legible: 2.5, outline: 8 }[signal] : 1),
    /** Of a step, speck or burst; negative below the line. */
    markHeightMm: random.choice([1, 1, 1, -1]) * Math.min(1.1, markShare * lineSpacingMm),
    /** Twice as long on the hour. */
    markS: Math.max(1, (60 * within([0.6, 1.1])) / speedMmPerMin),
    tickS: within([0.1, 0.3]),
    /** Of the mark's height. */
    tickShare: random.choice([1, within([0.4, 1])]),
    noiseMm: within([0.02, signal === 'slow' ? 0.12 : 0.07]),
    wavelengthMm: within(SIGNAL_RANGES[signal].wavelengthMm),
    amplitudeMm: lineSpacingMm * within(SIGNAL_RANGES[signal].amplitudeLines),
    qOverF: within([40, 90]),
    /** Where S lies along its line, from 0 to 1. Near 1 the coda crosses the cut edge. */
    eventAt: within([0.3, 0.5]),
    /** Of the largest swing, where the damage is `clip`. */
    stopShare: within([0.25, 0.7]),
    isDarkOnLight: random.uniform() < { smoke: 0, ink: 1, light: 0.7 }[medium],
    blotchGrey: within(medium === 'smoke' ? [10, 30] : [2, 12]),
    grainGrey: within([3, 10]),
    blemishesPerCm2: within(medium === 'smoke' ? [0.5, 4] : [0.1, 1]),
    /** How much longer the bottom edge is than the top, and the right than the left. */
    keystone: { down: eitherWay(0.005, 0.03), across: within([-0.02, 0.02]) },
    /** Where two halves meet, from 0 to 1, and how far the second is out of line. */
    joint: { at: within([0.35, 0.65]), downMm: eitherWay(0.3, 1.5), alongMm: within([-0.3, 0.3]) },
    /** The part of the sheet's length that a piece shows. */
    piece: random.choice([
      { from: 0, to: within([0.7, 0.8]) },
      { from: within([0.2, 0.27]), to: 1 },
      { from: within([0.1, 0.2]), to: within([0.8, 0.9]) },
    ]),
  };
}
