import { groupBy } from '#core/lists';
import { attempt, InputError, type Outcome } from '#core/problem';
import type { Reading } from '#core/reading';
import { cutTrace } from '#core/signal/cut';
import { addSeconds, type TimeUs } from '#core/time';
import { codesOf, traceEndUs } from '#core/trace';
import { loadSensor, type CleanTrace, type SensorRequest, type Span } from './load-sensor';
import { largestSwing, MICROSEISM_CORNER_HZ, withoutMicroseism } from './method/amplitude';
import { faintFault } from './method/faint-channels';
import { problems } from './method/messages';
import { isPaper, refusePaperFault } from './method/paper-check';
import { isVertical } from './method/picking/motion';
import { toGround } from './method/processing';
import { checkWindow, refuseFaults, unpadded } from './method/window-check';

export type AmplitudeRequest = Span &
  Readonly<{
    request: SensorRequest;
    /** Without one: the horizontals, or the vertical of a sensor that has no other. */
    channel?: string;
    /** `nm` goes through the response and a Wood-Anderson filter. */
    unit: 'nm' | 'counts';
    /** Where the noise ends, to refuse a swing that is lost in it. */
    noiseToUs?: TimeUs;
    /** The record must hold this wave; it may end before the window does. */
    sUs?: TimeUs;
    /** The next event ends the window. */
    isCutShort?: boolean;
  }>;

const NOISE_S = 5;
const S_WAVE_S = 2;
const LEAST_SIGNAL_TO_NOISE = 2;
/** With less of S than this before the next event, its largest swing may be still to come. */
const LEAST_OF_S_S = 1;

export async function measureAmplitudeBatch(
  batch: AmplitudeRequest[],
): Promise<Outcome<Reading>[][]> {
  const found = [];
  for (const asked of batch) found.push(await measureAmplitudes(asked));
  return found;
}

/** An amplitude reading for each channel, or why it gives none. */
export async function measureAmplitudes(asked: AmplitudeRequest): Promise<Outcome<Reading>[]> {
  const { channel, fromUs, toUs } = asked;
  const { traces } = await loadSensor(asked.request);
  const present = [...groupBy(traces, ({ id }) => id).values()].filter((pieces) =>
    pieces.some((trace) => trace.startUs <= toUs && traceEndUs(trace) > fromUs),
  );
  const horizontals = present.filter(([trace]) => !isVertical(trace));
  const usual = horizontals.length > 0 ? horizontals : present;
  const chosen = channel === undefined ? usual : present.filter(([{ id }]) => id === channel);
  if (channel !== undefined && chosen.length === 0) return [{ problem: problems.noSwing(channel) }];
  const found = chosen.map((pieces) => attempt(() => measure(soundPiece(pieces, asked), asked)));
  return asked.unit === 'nm' ? withoutFaint(found) : found;
}

function withoutFaint(found: readonly Outcome<Reading>[]): Outcome<Reading>[] {
  const largestNm = Math.max(...found.map(({ value }) => value?.amplitude?.value ?? 0));
  return found.map((outcome) => {
    const { channel = '', amplitude } = outcome.value ?? {};
    const problem = amplitude && faintFault(channel, amplitude.value, largestNm);
    return problem ? { problem } : outcome;
  });
}

/** The one stretch of a channel that lies in the window. A hole there could hide the largest swing. */
function soundPiece(pieces: CleanTrace[], { fromUs, toUs, sUs }: AmplitudeRequest): CleanTrace {
  const faults = checkWindow(pieces, { window: { fromUs, toUs } });
  refuseFaults(faults, ['unsure', 'dead']);
  const middleUs = Math.round((fromUs + toUs) / 2);
  const [firstUs, lastUs] =
    sUs === undefined ? [middleUs, middleUs] : [sUs, addSeconds(sUs, S_WAVE_S)];
  const inside = pieces.flatMap(unpadded).filter((trace) => cutTrace(trace, fromUs, toUs));
  const piece = inside.find((trace) => trace.startUs <= firstUs && traceEndUs(trace) >= lastUs);
  if (!piece || inside.length > 1) refuseFaults(faults, ['padding', 'gap']);
  if (!piece) throw new InputError(problems.noSwing(pieces[0].id));
  // Removing the instrument spreads clipping, wherever it is.
  const whole = { fromUs: piece.startUs, toUs: traceEndUs(piece) };
  refuseFaults(checkWindow([piece], { window: whole, kinds: ['clipping'] }), ['clipping']);
  refuseFaults(faults, ['clipping', 'spike']);
  return piece;
}

function measure(trace: CleanTrace, asked: AmplitudeRequest): Reading {
  const { fromUs, toUs, unit, noiseToUs, sUs = -Infinity, isCutShort } = asked;
  const { id } = trace;
  if (isCutShort && toUs < addSeconds(sUs, LEAST_OF_S_S))
    throw new InputError(problems.overtaken(id));
  const whole = unit === 'nm' ? { ...trace, ...toGround(trace, 'woodAnderson') } : trace;
  const filtered = noiseToUs ? withoutMicroseism(whole, asked, noiseToUs) : null;
  const read = filtered ?? whole;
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
    ...(filtered && { extra: { high_pass_hz: String(MICROSEISM_CORNER_HZ) } }),
  };
}
