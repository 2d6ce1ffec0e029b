import { attempt, InputError, type Outcome } from '#core/problem';
import type { Reading } from '#core/reading';
import { addSeconds, type TimeUs } from '#core/time';
import { codesOf, traceEndUs } from '#core/trace';
import { isVertical } from '#methods/picking/motion';
import { largestSwing } from '#methods/records/amplitude';
import { problems } from '#methods/records/messages';
import { isPaper, refusePaperFault } from '#methods/records/paper-check';
import { toGround } from '#methods/records/processing';
import { loadSensor, type CleanTrace, type SensorRequest, type Span } from './load-sensor';

export type AmplitudeRequest = Span &
  Readonly<{
    request: SensorRequest;
    /** Without one: the horizontals, or the vertical of a sensor that has no other. */
    channel?: string;
    /** `nm` goes through the response and a Wood-Anderson filter. */
    unit: 'nm' | 'counts';
    /** Where the noise ends, to refuse a swing that is lost in it. */
    noiseToUs?: TimeUs;
  }>;

const NOISE_S = 5;
const LEAST_SIGNAL_TO_NOISE = 2;

/** An amplitude reading for each channel, or why it gives none. */
export async function measureAmplitudes(asked: AmplitudeRequest): Promise<Outcome<Reading>[]> {
  const { channel, fromUs, toUs } = asked;
  const middleUs = (fromUs + toUs) / 2;
  const { traces } = await loadSensor(asked.request);
  const present = traces.filter((trace) => trace.startUs <= middleUs && traceEndUs(trace) > fromUs);
  const horizontals = present.filter((trace) => !isVertical(trace));
  const usual = horizontals.length > 0 ? horizontals : present;
  const chosen = channel === undefined ? usual : present.filter(({ id }) => id === channel);
  if (channel !== undefined && chosen.length === 0) return [{ problem: problems.noSwing(channel) }];
  return chosen.map((trace) => attempt(() => measure(trace, asked)));
}

function measure(trace: CleanTrace, { fromUs, toUs, unit, noiseToUs }: AmplitudeRequest): Reading {
  const { id } = trace;
  if (trace.isClipped) throw new InputError(problems.clipped(id));
  refusePaperFault(trace, { window: { fromUs, toUs } });
  const read = unit === 'nm' ? { ...trace, ...toGround(trace, 'woodAnderson') } : trace;
  const swing = largestSwing(read, fromUs, toUs);
  if (!swing) throw new InputError(problems.noSwing(id));
  refusePaperFault(trace, { highHz: 1 / swing.periodS });
  const noise = noiseToUs && largestSwing(read, addSeconds(noiseToUs, -NOISE_S), noiseToUs);
  if (noise && swing.peakToPeak < LEAST_SIGNAL_TO_NOISE * noise.peakToPeak)
    throw new InputError(problems.inNoise(id));
  const [value, periodS] = [swing.peakToPeak, swing.periodS].map((one) =>
    Number(one.toPrecision(4)),
  );
  const isTraced = isPaper([trace]);
  return {
    station: codesOf(id).station,
    phase: 'amplitude',
    timeUs: swing.timeUs,
    weightCode: 0,
    amplitude: { value, unit: isTraced && unit === 'counts' ? 'mm' : unit, periodS },
    source: isTraced ? 'paper' : 'digital',
    channel: id,
  };
}
