import type { Span } from '../bulletin/fields';

// Columns of the archive formats of HYPOINVERSE (Klein, user's guide to version 1.40).

/** A number with no decimal point, and how many of its last digits are decimals. */
export type Implied = readonly [from: number, to: number, decimals: number];

export type HeaderLayout = Readonly<{
  year: Span;
  second: Implied;
  /** Each is degrees, then a letter, then four columns of minutes. */
  latitude: Span;
  longitude: Span;
  depth: Implied;
  amplitudeMagnitude: Implied;
  phases: Implied;
  gap: Implied;
  nearest: Implied;
  rms: Implied;
  durationMagnitude: Implied;
  erh: Implied;
  erz: Implied;
  /** Each is a letter, then three columns of magnitude. */
  labelledMagnitudes: readonly number[];
  id: Span;
}>;

export type PhaseLayout = Readonly<{
  station: Span;
  network: Span;
  channel: Span;
  location?: Span;
  /** Onset, P, first motion and weight. */
  pRemark: number;
  year: Span;
  pSecond: Implied;
  sSecond: Implied;
  /** Onset, S, first motion and weight. */
  sRemark: number;
  amplitude: Implied;
  amplitudeUnit?: Span;
  amplitudeType?: Span;
  period: Implied;
  durationWeight: number;
  duration: Implied;
}>;

export const HEADER: HeaderLayout = {
  year: [1, 4],
  second: [13, 16, 2],
  latitude: [17, 18],
  longitude: [24, 26],
  depth: [32, 36, 2],
  amplitudeMagnitude: [37, 39, 2],
  phases: [40, 42, 0],
  gap: [43, 45, 0],
  nearest: [46, 48, 0],
  rms: [49, 52, 2],
  durationMagnitude: [71, 73, 2],
  erh: [86, 89, 2],
  erz: [90, 93, 2],
  labelledMagnitudes: [147, 123],
  id: [137, 146],
};
/** Where the main depth counts from the model's surface, this one counts from sea level. */
export const GEOID_DEPTH: Implied = [175, 179, 2];

export const PHASE = {
  station: [1, 5],
  network: [6, 7],
  channel: [10, 12],
  location: [112, 113],
  pRemark: 14,
  year: [18, 21],
  pSecond: [30, 34, 2],
  sSecond: [42, 46, 2],
  sRemark: 47,
  amplitude: [55, 61, 2],
  amplitudeUnit: [62, 63],
  amplitudeType: [114, 115],
  period: [84, 86, 2],
  durationWeight: 83,
  duration: [88, 91, 0],
} as const satisfies PhaseLayout;

/** Before the year 2000: two-digit years and four-letter stations. */
export const OLD_HEADER: HeaderLayout = {
  year: [1, 2],
  second: [11, 14, 2],
  latitude: [15, 16],
  longitude: [22, 24],
  depth: [30, 34, 2],
  amplitudeMagnitude: [35, 36, 1],
  phases: [37, 39, 0],
  gap: [40, 42, 0],
  nearest: [43, 45, 0],
  rms: [46, 49, 2],
  durationMagnitude: [68, 69, 1],
  erh: [81, 84, 2],
  erz: [85, 88, 2],
  labelledMagnitudes: [139],
  id: [129, 138],
};

export const OLD_PHASE: PhaseLayout = {
  station: [1, 4],
  network: [99, 100],
  channel: [96, 98],
  pRemark: 5,
  year: [10, 11],
  pSecond: [20, 24, 2],
  sSecond: [32, 36, 2],
  sRemark: 37,
  amplitude: [45, 47, 0],
  period: [68, 70, 2],
  durationWeight: 67,
  duration: [72, 75, 0],
};

export const TERMINATOR = { depth: [30, 34, 2], fix: [35, 35], id: [63, 72] } as const;

/** A Wood-Anderson seismograph draws this many mm for one nm of ground motion. */
export const WOOD_ANDERSON_MM_PER_NM = 2080e-6;
