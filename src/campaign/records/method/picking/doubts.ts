import { groupBy } from '#core/lists';
import { problem, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { holds, totalSeconds, widened, type TimeSpan } from '#core/spans';
import { extent } from '#core/statistics';
import { joinTexts, text, type Text } from '#core/text';
import { addSeconds } from '#core/time';
import { codesOf, sensorId, traceEndUs, type Trace } from '#core/trace';
import { paperFault } from '../paper-check';
import { checkWindow, problemsAmong, type RecordTrace } from '../window-check';
import { isVertical } from './motion';

/** As long as S may follow a local P. */
const S_AFTER_P_S = 30;
const LATE_START_S = 1;
/** A record must be sound for this long on either side of a pick. */
const ONSET_S = 0.5;
/** Less padding than this hides no onset. */
const HIDING_S = 0.25;
const FAINT_WEIGHT_CODE = 3;

const mayBeS = (id: string): Problem =>
  problem(
    'p-may-be-hidden',
    `${id} is dead, has a gap, padding or an unsure stretch, or starts late before the P pick. P may lie there, and the pick be S. Check it.`,
    `${id} está muerto, tiene un hueco, relleno o un tramo dudoso, o empieza tarde antes de la lectura de P. La P puede estar ahí y la lectura ser la S. Revísela.`,
  );

const notUsed = text('The pick there is not used.', 'La lectura hecha ahí no se usa.');
const inDoubt = (phase: string, station: string): Text =>
  text(`Check ${phase} at ${station}:`, `Revise la ${phase} en ${station}:`);
const unpicked = (station: string): Text =>
  text(`No pick at ${station}:`, `Sin lectura en ${station}:`);

type Picked = Pick<Reading, 'channel' | 'timeUs'>;

/** All that should be said of automatic picks, for the traces that they were made on. */
export function pickDoubts(traces: readonly RecordTrace[], picks: readonly Reading[]): Problem[] {
  return [
    ...hiddenOnsets(traces, picks),
    ...unsureOnsets(traces, picks),
    ...spoiltOnsets(traces, picks),
    ...lostOnsets(traces, picks),
  ];
}

/** Those of the sensor that a pick was made on, which hold its time. */
export function tracesAt({ channel = '', timeUs }: Picked, traces: readonly Trace[]): Trace[] {
  return traces.filter(
    (trace) =>
      sensorId(trace.id) === sensorId(channel) &&
      trace.startUs <= timeUs &&
      timeUs <= traceEndUs(trace),
  );
}

/** Why an onset on a tracing may be the tracer's and not the ground's. */
export function pickFault(pick: Picked, traces: readonly Trace[]): Problem | null {
  const window = onsetOf(pick);
  return tracesAt(pick, traces).flatMap((trace) => paperFault(trace, { window }) ?? [])[0] ?? null;
}

export function unsureOnsets(traces: readonly Trace[], picks: readonly Reading[]): Problem[] {
  return picks
    .flatMap((pick) => pickFault(pick, traces) ?? [])
    .map((fault) => ({ ...fault, text: joinTexts([fault.text, notUsed]) }));
}

/** A warning for each vertical on which an earlier P than the one picked could not have been seen. */
export function hiddenOnsets(traces: readonly RecordTrace[], picks: readonly Reading[]): Problem[] {
  return picks.flatMap((pick) => {
    if (pick.phase !== 'P') return [];
    const { channels, recorded } = sensorOf(pick, traces);
    const fromUs = Math.max(
      addSeconds(pick.timeUs, -S_AFTER_P_S),
      addSeconds(recorded.fromUs, LATE_START_S),
    );
    const hides = (channel: RecordTrace[]): boolean => {
      const before = checkWindow(channel, { window: { fromUs, toUs: pick.timeUs } });
      return (
        problemsAmong(before, ['unsure', 'gap']).length > 0 ||
        totalSeconds(before.padding?.spans ?? []) >= HIDING_S ||
        checkWindow(channel, { window: widened(onsetOf(pick), ONSET_S) }).dead !== undefined
      );
    };
    return channels
      .filter((channel) => isVertical(channel[0]) && hides(channel))
      .map(([{ id }]) => mayBeS(id));
  });
}

/** The worst fault at each P on the vertical, and on the horizontals from P to S, where S may lie. */
function spoiltOnsets(traces: readonly RecordTrace[], picks: readonly Reading[]): Problem[] {
  return picks.flatMap((p) => {
    if (p.phase !== 'P') return [];
    const s = picks.find(({ phase, station }) => phase === 'S' && station === p.station);
    return (['P', 'S'] as const).flatMap((phase) => {
      const pick = phase === 'P' ? p : s;
      const { channels, recorded } = sensorOf(pick ?? p, traces);
      const preferred = channels.filter(([trace]) => isVertical(trace) === (phase === 'P'));
      // A faint S may be only the best of what a hole has left.
      const isClear = pick && (phase === 'P' || pick.weightCode < FAINT_WEIGHT_CODE);
      const lastUs = Math.max(
        onsetOf(pick ?? p).toUs,
        isClear ? -Infinity : addSeconds(p.timeUs, S_AFTER_P_S),
      );
      const window = {
        fromUs: Math.max(recorded.fromUs, phase === 'P' ? onsetOf(p).fromUs : p.timeUs),
        toUs: Math.min(recorded.toUs, lastUs),
      };
      const [found] = (preferred.length > 0 ? preferred : channels).flatMap((channel) => {
        const faults = checkWindow(channel, { window });
        // Clipping after an onset leaves its time alone, and the picker mends spikes elsewhere.
        const isClipped = pick && faults.clipping?.spans.some(({ fromUs }) => fromUs < pick.timeUs);
        const isSpiked =
          pick && faults.spike?.spans.some(({ fromUs }) => holds(onsetOf(pick), fromUs));
        return [
          ...problemsAmong(faults, phase === 'P' ? ['padding', 'gap'] : ['dead', 'padding', 'gap']),
          ...(isClipped ? [faults.clipping!.problem] : []),
          ...(isSpiked ? [faults.spike!.problem] : []),
          ...(pick?.polarity && channel[0].orientationDoubt ? [channel[0].orientationDoubt] : []),
        ];
      });
      return found ? { ...found, text: joinTexts([inDoubt(phase, p.station), found.text]) } : [];
    });
  });
}

/** The worst fault of each station that gave no pick. */
function lostOnsets(traces: readonly RecordTrace[], picks: readonly Reading[]): Problem[] {
  const kinds = ['dead', 'padding', 'gap'] as const;
  return [...groupBy(traces, ({ id }) => codesOf(id).station)].flatMap(([station, own]) => {
    if (picks.some((pick) => pick.station === station)) return [];
    const [found] = [...groupBy(own, ({ id }) => id).values()].flatMap((channel) => {
      const [fromUs, toUs] = extent(channel.flatMap((one) => [one.startUs, traceEndUs(one)]));
      return problemsAmong(checkWindow(channel, { window: { fromUs, toUs }, kinds }), kinds);
    });
    return found ? { ...found, text: joinTexts([unpicked(station), found.text]) } : [];
  });
}

/** The channels that a pick was made on, and the time in which its station recorded. */
function sensorOf({ station, channel }: Reading, traces: readonly RecordTrace[]) {
  const own = traces.filter(({ id }) => codesOf(id).station === station);
  const used = own.filter(({ id }) => !channel || sensorId(id) === sensorId(channel));
  const [[fromUs], [, toUs]] = [own.map(({ startUs }) => startUs), used.map(traceEndUs)].map(
    extent,
  );
  return { channels: [...groupBy(used, ({ id }) => id).values()], recorded: { fromUs, toUs } };
}

function onsetOf({ timeUs }: Picked): TimeSpan {
  return widened({ fromUs: timeUs, toUs: timeUs }, ONSET_S);
}
