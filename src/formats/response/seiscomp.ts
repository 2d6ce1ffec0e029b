import { complex, type Complex } from '#core/complex';
import { chunked } from '#core/lists';
import type { Response } from '#core/response';
import { traceId } from '#core/trace';
import { byId, isSeiscomp, partOf } from '../seiscomp/document';
import { children, words, type Element } from '../text/xml-reader';
import { checkedSite, decimal } from '../waveform/fields';
import type { Findings } from '../waveform/findings';
import { checkedOrientation, epochLimit, locationCode } from './channel-fields';
import { siteEpoch, type Inventory } from './inventory';
import { reasons } from './messages';
import {
  mirrored,
  responseOf,
  Unusable,
  usable,
  type Chain,
  type Channel,
  type Stage,
} from './stages';

const FILTERS = ['responsePAZ', 'responseFIR', 'responseIIR', 'responseFAP', 'responsePolynomial'];
const POSITION = ['latitude', 'longitude', 'elevation'];

/** The objects that streams refer to, by kind and public id. */
type Parts = ReadonlyMap<string, ReadonlyMap<string, Element>>;

/** A document that has events too is read for those. */
export function isSeiscompInventory(head: string): boolean {
  return (
    isSeiscomp(head) &&
    /<Inventory(\s[^>]*[^>/])?>\s*<\w/.test(head) &&
    !/<EventParameters(\s[^>]*[^>/])?>\s*<\w/.test(head)
  );
}

export function readSeiscompInventory(
  content: string,
  findings: Findings,
  fileName: string,
): Inventory {
  const root = partOf('Inventory', content, fileName);
  const parts = new Map(
    ['sensor', 'datalogger', ...FILTERS].map((kind) => [kind, byId(root, kind)]),
  );
  const stations = children(root, 'network').flatMap((network) =>
    children(network, 'station').map((station) => ({
      codes: [words(network, '@_code'), words(station, '@_code')],
      station,
      streams: children(station, 'sensorLocation').flatMap((place) =>
        children(place, 'stream').map((stream) => ({ place, stream })),
      ),
    })),
  );
  const responses = (): Response[] =>
    stations.flatMap(({ codes: [network, station], streams }) =>
      streams.flatMap(({ place, stream }) => {
        const location = locationCode(words(place, '@_code'));
        const id = traceId({ network, station, location, channel: words(stream, '@_code') });
        return usable(id, findings, () =>
          responseOf(channelOf(id, place, stream, parts), chainOf(stream, parts), findings),
        );
      }),
    );
  const sites = stations.map(({ codes, station, streams }) =>
    siteEpoch(
      codes,
      POSITION.map((name) => number(station, name)),
      [words(station, 'start'), words(station, 'end')],
      streams.map(({ stream }) => number(stream, 'depth')),
    ),
  );
  return { sites, responses };
}

function number(element: Element, name: string): number {
  return decimal(words(element, name));
}

function numbers(element: Element, name: string): number[] {
  return (words(element, name).match(/[^\s(),]+/g) ?? []).map(decimal);
}

function deviceOf(stream: Element, kind: 'sensor' | 'datalogger', parts: Parts): Element {
  return parts.get(kind)!.get(words(stream, `@_${kind}`));
}

function rateOf(element: Element, prefix = ''): number {
  const [above, below] = ['Numerator', 'Denominator'].map((half) =>
    number(element, `${prefix}sampleRate${half}`),
  );
  return above / below;
}

function channelOf(id: string, place: Element, stream: Element, parts: Parts): Channel {
  const [latitude, longitude, elevationM] = POSITION.map((name) => number(place, name));
  return {
    id,
    startUs: epochLimit(words(stream, 'start')),
    endUs: epochLimit(words(stream, 'end')),
    orientation: checkedOrientation(number(stream, 'azimuth'), number(stream, 'dip')),
    site: checkedSite(latitude, longitude, elevationM),
    samplingRateHz: rateOf(stream) || undefined,
    sensor: words(deviceOf(stream, 'sensor', parts), 'description') || undefined,
  };
}

/** The sensor, the analogue filters, the digitiser, and the digital filters for the stream's rate. */
function chainOf(stream: Element, parts: Parts): Chain {
  const [sensor, logger] = [
    deviceOf(stream, 'sensor', parts),
    deviceOf(stream, 'datalogger', parts),
  ];
  const value = number(stream, 'gain');
  const chain = {
    inputUnit: words(stream, 'gainUnit') || words(sensor, 'unit'),
    sensitivity: value ? { value, frequencyHz: number(stream, 'gainFrequency') || 0 } : undefined,
  };
  const sensorResponse = words(sensor, '@_response');
  if (!sensorResponse) return { ...chain, stages: [] };
  const filters = children(logger, 'decimation').find(
    (one) => rateOf(one, '@_') === rateOf(stream),
  );
  const [analogue, digital] = ['analogueFilterChain', 'digitalFilterChain'].map((name) =>
    (words(filters, name).match(/\S+/g) ?? []).map((id) => stageOf(id, parts)),
  );
  // No filter states its rate, so it is worked back from the stream's.
  let inputRateHz = rateOf(stream);
  for (const { decimation } of [...digital].reverse())
    if (decimation) {
      inputRateHz *= decimation.factor;
      decimation.inputRateHz = inputRateHz;
      decimation.correctionS /= inputRateHz;
    }
  const digitiser = { gain: { value: number(logger, 'gain') || 0, frequencyHz: 0 } };
  return { ...chain, stages: [stageOf(sensorResponse, parts), ...analogue, digitiser, ...digital] };
}

/** Its correction is still in samples. */
function stageOf(id: string, parts: Parts): Stage {
  const kind = FILTERS.find((name) => parts.get(name)!.has(id));
  if (!kind) throw new Unusable(reasons.damaged);
  const filter = parts.get(kind)!.get(id);
  const shared = {
    gain: { value: number(filter, 'gain') || 0, frequencyHz: number(filter, 'gainFrequency') || 0 },
    decimation: {
      inputRateHz: NaN,
      factor: number(filter, 'decimationFactor') || 1,
      correctionS: number(filter, 'correction') || 0,
    },
  };
  const type = words(filter, 'type') || 'A';
  const domain = ({ A: 'rad/s', B: 'Hz', D: 'z' } as const)[type];
  if (kind === 'responsePAZ' && domain) {
    const roots = (name: string): Complex[] =>
      chunked(numbers(filter, name), 2).map(([re, im]) => complex(re, im ?? NaN));
    const [factor, factorHz] = ['Factor', 'Frequency'].map((end) =>
      number(filter, `normalization${end}`),
    );
    return {
      ...shared,
      roots: { domain, factor, factorHz, poles: roots('poles'), zeros: roots('zeros') },
    };
  }
  if (kind === 'responseFIR') {
    const symmetry = ({ B: 'odd', C: 'even' } as const)[words(filter, 'symmetry')] ?? 'none';
    const numerator = mirrored(numbers(filter, 'coefficients'), symmetry);
    return { ...shared, coefficients: { numerator, denominator: [] } };
  }
  if (kind === 'responseIIR' && type === 'D') {
    const [numerator, denominator] = [
      numbers(filter, 'numerators'),
      numbers(filter, 'denominators'),
    ];
    return { ...shared, coefficients: { numerator, denominator } };
  }
  if (kind !== 'responseFAP') throw new Unusable(reasons.unknownStage(kind));
  const listed = chunked(numbers(filter, 'tuples'), 3).map(
    ([frequencyHz, amplitude, phaseDeg]) => ({
      frequencyHz,
      amplitude,
      phaseDeg,
    }),
  );
  return { ...shared, listed };
}
