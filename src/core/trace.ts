import { joinPaper, type Paper } from './paper';
import { addSeconds, secondsBetween, type TimeUs } from './time';

export type Samples = Int32Array | Float32Array | Float64Array;

/** Where positive motion points. Dip is below the horizontal, as in SEED: up is -90. */
export type Orientation = Readonly<{ azimuthDeg: number; dipDeg: number }>;

export type Site = Readonly<{ latitude: number; longitude: number; elevationM: number | null }>;

/** What some formats say of a channel beside its samples. */
export type TraceDetails = Readonly<{
  orientation?: Orientation;
  site?: Site;
  /** Of the samples, where the file says that they are not counts, such as `cm/s/s`. */
  unit?: string;
  /** The recorder doubted its clock, or the file has no absolute time. */
  isTimeDoubtful?: boolean;
  /** Its samples are the least and the greatest of each step in turn, which serve only to draw it. */
  isThinned?: boolean;
  /** The file's own remarks. */
  remarks?: string;
  /** Only a record that was traced from paper has it. */
  paper?: Paper;
}>;

/** Evenly sampled motion of one channel, with no gap. */
export type Trace = Readonly<{
  /** NET.STA.LOC.CHA; a part that is not known is empty. */
  id: string;
  startUs: TimeUs;
  samplingRateHz: number;
  samples: Samples;
  details?: TraceDetails;
}>;

/** A trace without its samples. */
export type TraceHeader = Omit<Trace, 'samples'> & Readonly<{ sampleCount: number }>;

export type Codes = Readonly<{
  network: string;
  station: string;
  location: string;
  channel: string;
}>;

type Timing = Pick<Trace, 'startUs' | 'samplingRateHz'>;

/** The share by which two sampling rates may differ and still be one series. */
const RATE_TOLERANCE = 1e-4;

export function sampleTimeUs(trace: Timing, index: number): TimeUs {
  return addSeconds(trace.startUs, index / trace.samplingRateHz);
}

/** Fractional, and not limited to the trace. */
export function sampleIndexAt(trace: Timing, timeUs: TimeUs): number {
  return secondsBetween(trace.startUs, timeUs) * trace.samplingRateHz;
}

/** The time of the last sample. */
export function traceEndUs(trace: Trace | TraceHeader): TimeUs {
  return sampleTimeUs(trace, ('samples' in trace ? trace.samples.length : trace.sampleCount) - 1);
}

export function headerOf({ samples, ...rest }: Trace): TraceHeader {
  return { ...rest, sampleCount: samples.length };
}

/** The details of a trace that is made of several: those of the first, and the mask of all. */
export function joinDetails(parts: readonly Pick<Trace, 'details'>[]): Pick<Trace, 'details'> {
  const [{ details }] = parts;
  const paper = joinPaper(parts.map((part) => part.details?.paper));
  if (paper) return { details: { ...details, paper } };
  return details ? { details } : {};
}

export function isSameRate(oneHz: number, otherHz: number): boolean {
  return Math.abs(oneHz - otherHz) <= RATE_TOLERANCE * otherHz;
}

/** A dot inside a code becomes an underscore, so that an id always has four parts. */
export function traceId({ network, station, location, channel }: Partial<Codes>): string {
  const parts = [network, station, location, channel];
  return parts.map((code = '') => code.trim().replaceAll('.', '_')).join('.');
}

export function codesOf(id: string): Codes {
  const [network = '', station = '', location = '', channel = ''] = id.split('.');
  return { network, station, location, channel };
}

/** A bearing as accelerograph sheets write it: N90E, S45W, or with O for oeste. */
const BEARING = /^([NS])(\d\d(?:\.\d+)?)([EWO])$/i;
const UP: Orientation = { azimuthDeg: 0, dipDeg: -90 };
const BY_LETTER: Readonly<Record<string, Orientation>> = {
  Z: UP,
  V: UP,
  N: { azimuthDeg: 0, dipDeg: 0 },
  E: { azimuthDeg: 90, dipDeg: 0 },
};

/** Directions that older files spell out. */
const BY_WORD: readonly (readonly [RegExp, Orientation])[] = [
  [/^(U-?D|UP|VER|VERT|VERTICAL)$/i, UP],
  [/^(N-?S|NORTH|NORTE)$/i, BY_LETTER.N],
  [/^(E-?[WO]|EAST|ESTE)$/i, BY_LETTER.E],
];

function spelledOut(channel: string): Orientation | undefined {
  return BY_WORD.find(([word]) => word.test(channel))?.[1];
}

/** What the components of one sensor share: the id without the channel's direction. */
export function sensorId(id: string): string {
  const { channel } = codesOf(id);
  const direction =
    BEARING.test(channel) || spelledOut(channel) ? channel.length : Math.min(channel.length, 1);
  return id.slice(0, id.length - direction);
}

/** The file's own orientation, or else what the channel code implies; null for 1, 2, R or T. */
export function orientationOf({ id, details }: Pick<Trace, 'id' | 'details'>): Orientation | null {
  if (details?.orientation) return details.orientation;
  const channel = codesOf(id).channel.toUpperCase();
  const [, from, degrees, toward] = BEARING.exec(channel) ?? [];
  if (!from) return spelledOut(channel) ?? BY_LETTER[channel.slice(-1)] ?? null;
  const fromNorthDeg = from === 'N' ? Number(degrees) : 180 - Number(degrees);
  return { azimuthDeg: (toward === 'E' ? fromNorthDeg : 360 - fromNorthDeg) % 360, dipDeg: 0 };
}
