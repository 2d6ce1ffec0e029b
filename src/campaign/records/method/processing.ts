import { z } from 'zod';
import { groupBy } from '#core/lists';
import { joinPaper } from '#core/paper';
import { attempt, InputError, valueOrThrow, type Outcome, type Problem } from '#core/problem';
import type { Response } from '#core/response';
import { butterworth } from '#core/signal/butterworth';
import { alignTraces } from '#core/signal/cut';
import { removeResponse, simulateWoodAnderson } from '#core/signal/instrument';
import { toRadialTransverse, toUpNorthEast } from '#core/signal/rotate';
import { orientationOf, sensorId, type Trace } from '#core/trace';
import { problems } from './messages';
import { causalFilter } from './picking/energy';

export const OUTPUTS = [
  'counts',
  'displacement',
  'velocity',
  'acceleration',
  'woodAnderson',
] as const;
export type Output = (typeof OUTPUTS)[number];

const cornerHz = z.number().positive().nullable();
export const processingSchema = z.object({
  output: z.enum(OUTPUTS).default('counts'),
  filter: z
    .object({ lowHz: cornerHz, highHz: cornerHz, isZeroPhase: z.boolean().optional() })
    .nullable()
    .default(null),
});
export type Processing = z.infer<typeof processingSchema>;

type Recorded = Trace & Readonly<{ isClipped: boolean; response: Outcome<Response> }>;
export type Processed = Trace & Readonly<{ isClipped: boolean }>;

/** An hour and a half at 100 Hz. */
const MOST_DIVIDED_SAMPLES = 2 ** 19;

/**
 * Takes off the instrument, rotates and filters one sensor's traces. A step that cannot be taken
 * is left out and reported; each trace's unit and id say what it holds.
 */
export function processSensor(
  recorded: readonly Recorded[],
  { output, filter }: Processing,
  backAzimuthDeg: number | null = null,
): { traces: Processed[]; problems: Problem[] } {
  const found: Problem[] = [];
  const tried = <Value>(work: () => Value, otherwise: Value): Value => {
    const { value, problem } = attempt(work);
    if (problem) found.push(problem);
    return value ?? otherwise;
  };
  let traces = recorded.map((trace): Processed => {
    const { id, startUs, samplingRateHz, samples, details, isClipped } = trace;
    const plain = { id, startUs, samplingRateHz, samples, details, isClipped };
    return output === 'counts'
      ? plain
      : tried(() => ({ ...plain, ...toGround(trace, output) }), plain);
  });
  if (backAzimuthDeg !== null) traces = tried(() => rotated(traces, backAzimuthDeg), traces);
  if (filter) {
    traces = traces.map((trace) => {
      const { samples, samplingRateHz: rateHz } = trace;
      const once = () => causalFilter(samples, rateHz, { ...filter, isZeroPhase: false });
      const twice = () =>
        butterworth(once().reverse(), rateHz, { ...filter, isZeroPhase: false }).reverse();
      return { ...trace, samples: tried(filter.isZeroPhase ? twice : once, samples) };
    });
  }
  return { traces, problems: found };
}

/** The pre-filter passes from the tenth harmonic of the record's length to 0.8 of Nyquist. */
export function toGround(
  trace: Recorded,
  output: Exclude<Output, 'counts'>,
): Pick<Trace, 'samples' | 'details'> {
  const response = valueOrThrow(trace.response);
  const { length } = trace.samples;
  if (length > MOST_DIVIDED_SAMPLES)
    throw new InputError(problems.tooLongToDivide(MOST_DIVIDED_SAMPLES));
  const rateHz = trace.samplingRateHz;
  const lowHz = Math.min((10 * rateHz) / length, 0.5, rateHz / 10);
  const removal = {
    preFilterHz: [lowHz / 2, lowHz, 0.4 * rateHz, 0.48 * rateHz] as const,
    // A trigger may hold only a second or two before its onset.
    taperFraction: Math.min(0.05, rateHz / length),
  };
  const { samples, details } =
    output === 'woodAnderson'
      ? simulateWoodAnderson(trace, response, removal)
      : removeResponse(trace, response, output, removal);
  return { samples, details };
}

/** Up, radial and transverse, where the longest pieces of the three channels overlap. */
function rotated(traces: readonly Processed[], backAzimuthDeg: number): Processed[] {
  const sensor = sensorId(traces[0]?.id ?? '');
  const longest = [...groupBy(traces, ({ id }) => id).values()].map((pieces) =>
    pieces.reduce((one, other) => (other.samples.length > one.samples.length ? other : one)),
  );
  const units = new Set(longest.map(({ details }) => details?.unit));
  const aligned = longest.length === 3 && units.size === 1 ? alignTraces(longest) : null;
  if (!aligned?.every(orientationOf)) throw new InputError(problems.cannotRotate(sensor));
  const { up, north, east } = toUpNorthEast(
    aligned.map((trace) => ({ samples: trace.samples, orientation: orientationOf(trace)! })),
  );
  const { radial, transverse } = toRadialTransverse(north, east, backAzimuthDeg);
  const parts = [
    { name: 'Z', samples: up, azimuthDeg: 0, dipDeg: -90 },
    { name: 'R', samples: radial, azimuthDeg: (backAzimuthDeg + 180) % 360, dipDeg: 0 },
    { name: 'T', samples: transverse, azimuthDeg: (backAzimuthDeg + 270) % 360, dipDeg: 0 },
  ];
  const paper = joinPaper(aligned.map(({ details }) => details?.paper));
  return parts.map(({ name, samples, ...orientation }) => ({
    ...aligned[0],
    id: sensor + name,
    samples,
    details: { unit: aligned[0].details?.unit, orientation, ...(paper && { paper }) },
    isClipped: longest.some(({ isClipped }) => isClipped),
  }));
}
