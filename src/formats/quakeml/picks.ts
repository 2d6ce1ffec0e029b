import { InputError, type Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { addSeconds } from '#core/time';
import { LIMITS } from '../bulletin/fields';
import { problems } from '../bulletin/messages';
import { channelId, codeOfWeight, namedReading } from '../bulletin/readings';
import { child, children, words, type Element } from '../text/xml-reader';
import { detailsOf, pickDetailsSchema } from './details';
import { NM_PER_M, optionalNumber, tidy, timeOf } from './values';

const POLARITIES = new Map([
  ['positive', 'up'],
  ['negative', 'down'],
] as const);
const ANY_SIZE = [Number.MIN_VALUE, 1e30] as const;
/** Locators that scale their weights to a mean of 1 do not come near this. */
const LEAST_PER_CENT = 12;

/** What the origins say of a pick. `weight` is from 0 to 1. */
type Use = Readonly<{ phase: string; weight: number; isSetAside: boolean }>;

/** Runs the reading of one part. If that is faulty, it is said, and the rest goes on. */
export type Salvage = <Value>(read: () => Value) => Value | undefined;

/** An event's picks, weighted as its origin has them, and how many amplitudes found no place. */
export function readPicks(
  event: Element,
  origin: Element,
  salvage: Salvage,
): { readings: Reading[]; lostAmplitudes: number; remark?: Problem } {
  const arrivals = new Map(children(origin, 'arrival').map((one) => [words(one, 'pickID'), one]));
  const weights = [...arrivals.values()].flatMap((one) => weightOf(one) ?? []);
  const remark = remarkOn(weights);
  const fullWeight = remark === problems.weightsInPerCent ? 100 : 1;
  const otherPhases = new Map(
    children(event, 'origin')
      .flatMap((one) => children(one, 'arrival'))
      .filter((one) => words(one, 'phase'))
      .map((one) => [words(one, 'pickID'), words(one, 'phase')]),
  );
  const byId = new Map<string, Reading>();
  const readings = children(event, 'pick').flatMap((pick) => {
    const id = words(pick, '@_publicID');
    const arrival = arrivals.get(id);
    const use = {
      phase: words(arrival, 'phase') || words(pick, 'phaseHint') || (otherPhases.get(id) ?? ''),
      weight: (weightOf(arrival) ?? fullWeight) / fullWeight,
      // A pick that the preferred origin does not list was set aside by whoever located the event.
      isSetAside: arrivals.size > 0 && arrival === undefined,
    };
    const reading = salvage(() => readPick(pick, use));
    if (reading) byId.set(id, reading);
    return reading ?? [];
  });
  const lost = children(event, 'amplitude').filter(
    (amplitude) =>
      !salvage(() => addAmplitude(amplitude, byId.get(words(amplitude, 'pickID')), readings)),
  );
  return { readings, lostAmplitudes: lost.length, remark };
}

function weightOf(arrival: Element): number | null {
  return (
    optionalNumber(arrival, [-1e9, 1e9], 'timeWeight') ??
    optionalNumber(arrival, [-1e9, 1e9], 'weight')
  );
}

function remarkOn(weights: readonly number[]): Problem | undefined {
  if (weights.some((weight) => weight >= LEAST_PER_CENT)) return problems.weightsInPerCent;
  const areCodes = weights.every(Number.isInteger) && weights.some((weight) => weight > 1);
  return areCodes ? problems.weightsLikeCodes : undefined;
}

function streamOf(element: Element): Pick<Reading, 'station' | 'channel'> {
  const code = (name: string): string => words(child(element, 'waveformID'), `@_${name}Code`);
  const station = code('station');
  if (!station) throw new InputError(problems.badValue('stationCode', ''));
  const codes = { network: code('network'), location: code('location'), channel: code('channel') };
  return { station, channel: channelId(station, codes) };
}

function readPick(pick: Element, { phase, weight, isSetAside }: Use): Reading {
  const { station, channel } = streamOf(pick);
  const timeUs = timeOf(pick, 'time', 'value');
  if (timeUs === null) throw new InputError(problems.badValue('time', ''));
  const named = namedReading(station, phase, timeUs);
  const [even, lower, upper] = ['uncertainty', 'lowerUncertainty', 'upperUncertainty'].map((name) =>
    optionalNumber(pick, LIMITS.error, 'time', name),
  );
  const onset = words(pick, 'onset');
  const isTimed = named.phase === 'P' || named.phase === 'S';
  const reading: Reading = {
    ...named,
    channel,
    onset: onset === 'impulsive' || onset === 'emergent' ? onset : undefined,
    polarity: POLARITIES.get(words(pick, 'polarity') as 'positive'),
    uncertaintyS: (even ?? tidy(((lower ?? upper ?? 0) + (upper ?? lower ?? 0)) / 2)) || undefined,
  };
  const own = detailsOf(pick, pickDetailsSchema);
  if (own) return { ...reading, channel: undefined, ...own };
  return {
    ...reading,
    weightCode:
      words(pick, 'evaluationStatus') === 'rejected' ? UNUSED_WEIGHT_CODE : codeOfWeight(weight),
    isExcluded: (isTimed && isSetAside) || undefined,
    source: words(pick, 'evaluationMode') === 'automatic' ? 'automatic' : undefined,
  };
}

/** Takes Wood-Anderson amplitudes in metres of ground motion, and durations. False for any other. */
function addAmplitude(element: Element, pick: Reading | undefined, readings: Reading[]): boolean {
  const size = optionalNumber(element, ANY_SIZE, 'genericAmplitude', 'value');
  const [type, unit] = [words(element, 'type'), words(element, 'unit')];
  if (size === null) return false;
  if (
    (type === 'END' || words(element, 'category') === 'duration') &&
    pick?.phase === 'P' &&
    size < 1e5
  ) {
    readings.push({
      station: pick.station,
      phase: 'coda',
      timeUs: addSeconds(pick.timeUs, size),
      weightCode: 0,
    });
    return true;
  }
  if (!/^I?AML$/.test(type) || (unit !== 'm' && unit !== '')) return false;
  const periodS = optionalNumber(element, ANY_SIZE, 'period', 'value');
  // IASPEI's amplitudes are half of peak to peak.
  const amplitude = {
    value: tidy(2 * size * NM_PER_M),
    unit: 'nm' as const,
    ...(periodS && { periodS }),
  };
  if (pick && (pick.phase === 'amplitude' || pick.amplitude)) {
    pick.amplitude ??= amplitude;
    return true;
  }
  const timeUs =
    timeOf(element, 'scalingTime', 'value') ??
    timeOf(element, 'timeWindow', 'reference') ??
    pick?.timeUs;
  if (timeUs === undefined) return false;
  const { station, channel } =
    child(element, 'waveformID') === undefined && pick ? pick : streamOf(element);
  readings.push({ station, channel, phase: 'amplitude', timeUs, weightCode: 0, amplitude });
  return true;
}
