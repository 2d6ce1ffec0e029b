import type { Text } from '#core/text';
import type { TimeUs } from '#core/time';
import { traceEndUs, type Trace } from '#core/trace';

export type TimeSpan = Readonly<{ fromUs: TimeUs; toUs: TimeUs }>;

/** A line across a lane. `predicted` and `proposed` ones are dashed and dotted. */
export type Marker = Readonly<{
  id: string;
  timeUs: TimeUs;
  label: string;
  colour: string;
  kind?: 'pick' | 'predicted' | 'proposed';
  uncertaintyS?: number;
  isSelected?: boolean;
  isMuted?: boolean;
  /** It cannot be dragged or pressed, as a predicted one cannot. */
  isFixed?: boolean;
}>;

export type Shade = TimeSpan & Readonly<{ colour: string }>;

/** A line of a sheet, straightened. A piece has no image until that has loaded. */
export type Strip = Readonly<{
  /** From the middle of each image to its top. */
  reachMm: number;
  pieces: readonly (TimeSpan & Readonly<{ image?: ImageBitmap }>)[];
}>;

/** One row of the view: the pieces of one channel. */
export type Lane = Readonly<{
  id: string;
  label: string;
  /** Written after the label, such as a distance. */
  note?: string;
  /** Written after the note, in the colour of a warning. */
  warning?: string;
  traces: readonly Trace[];
  strip?: Strip;
  /** Drawn behind the traces in the colour of a warning, such as the samples before mending. */
  ghosts?: readonly Trace[];
  /** With a unit, the lane says how large its swing is. */
  unit?: string;
  colour?: string;
  /** Lanes of one group share a scale. Without one, each fills its own height. */
  scaleGroup?: string;
  /** Its place on the view's axis, if the view has one. */
  position?: number;
  isActive?: boolean;
  markers?: readonly Marker[];
  shades?: readonly Shade[];
}>;

export type LaneAxis = Readonly<{ label: Text; unit: string }>;
/** It has a deflection only on a strip. */
export type LanePoint = Readonly<{ laneId: string; timeUs: TimeUs; deflectionMm?: number }>;

/** From the first sample of any lane to the last; null if they are empty. */
export function spanOfLanes(lanes: readonly Pick<Lane, 'traces' | 'strip'>[]): TimeSpan | null {
  let [fromUs, toUs] = [Infinity, -Infinity];
  for (const trace of lanes.flatMap(({ traces }) => traces)) {
    fromUs = Math.min(fromUs, trace.startUs);
    toUs = Math.max(toUs, traceEndUs(trace));
  }
  for (const piece of lanes.flatMap(({ strip }) => strip?.pieces ?? [])) {
    fromUs = Math.min(fromUs, piece.fromUs);
    toUs = Math.max(toUs, piece.toUs);
  }
  return fromUs < toUs ? { fromUs, toUs } : null;
}
