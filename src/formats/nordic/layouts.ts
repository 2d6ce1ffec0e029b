import type { Span } from '../bulletin/fields';

export const LINE_WIDTH = 80;
/** The key of an event's `extra` that keeps the lines that Sootline does not read, to write back. */
export const KEPT_LINES = 'nordic_lines';
export const S_MINUS_P_CODE = 9;

/** Column 23 of a type 1 line. */
export const EVENT_KINDS = {
  E: 'explosion',
  P: 'probable explosion',
  V: 'volcanic',
  I: 'induced',
  L: 'landslide',
} as const;

export const HEADER = {
  year: [2, 5],
  month: [7, 8],
  day: [9, 10],
  timeFlag: [11, 11],
  hour: [12, 13],
  minute: [14, 15],
  second: [17, 20],
  distance: [22, 22],
  kind: [23, 23],
  latitude: [24, 30],
  longitude: [31, 38],
  depth: [39, 43],
  depthFlag: [44, 44],
  epicentreFlag: [45, 45],
  agency: [46, 48],
  stations: [49, 51],
  rms: [52, 55],
} as const satisfies Record<string, Span>;
/** Each is four columns of value, one of type and three of agency. */
export const MAGNITUDE_COLUMNS = [56, 64, 72];

export const FINE_HEADER = {
  second: [17, 22],
  latitude: [24, 32],
  longitude: [34, 43],
  depth: [45, 52],
  rms: [54, 59],
} as const satisfies Record<string, Span>;

export const ERRORS = {
  gap: [6, 8],
  time: [15, 20],
  north: [25, 30],
  east: [33, 38],
  depth: [39, 43],
} as const satisfies Record<string, Span>;

type PhaseField =
  | 'channel'
  | 'onset'
  | 'name'
  | 'weight'
  | 'automatic'
  | 'polarity'
  | 'hour'
  | 'minute'
  | 'second'
  | 'duration'
  | 'amplitude'
  | 'period';

export type Layout = Readonly<Record<PhaseField, Span> & { titles: string }>;

export const OLD_LAYOUT: Layout = {
  titles: ' STAT SP IPHASW D HRMM SECON CODA AMPLIT PERI AZIMU VELO AIN AR TRES W  DIS CAZ7',
  channel: [7, 8],
  onset: [10, 10],
  name: [11, 14],
  weight: [15, 15],
  automatic: [16, 16],
  polarity: [17, 17],
  hour: [19, 20],
  minute: [21, 22],
  second: [23, 28],
  duration: [30, 33],
  amplitude: [34, 40],
  period: [42, 45],
};

/** In the old layout, a name of over four letters moves the weight and displaces the first motion. */
export const LONG_NAME = { name: [11, 18], weight: [9, 9] } as const satisfies Record<string, Span>;

export const NEW_LAYOUT: Layout = {
  titles: ' STAT COM NTLO IPHASE   W HHMM SS.SSS   PAR1  PAR2 AGA OPE  AIN  RES W  DIS CAZ7',
  channel: [7, 9],
  onset: [16, 16],
  name: [17, 24],
  weight: [25, 25],
  automatic: [26, 26],
  polarity: [44, 44],
  hour: [27, 28],
  minute: [29, 30],
  second: [32, 37],
  duration: [38, 44],
  amplitude: [38, 44],
  period: [45, 50],
};
export const STATION: Span = [2, 6];
export const NETWORK: Span = [11, 12];
export const LOCATION: Span = [13, 14];
