import { complex, type Complex } from '#core/complex';
import type { Response } from '#core/response';
import { traceId } from '#core/trace';
import { child, children, parseXml, words, type Element } from '../text/xml-reader';
import { checkedSite, decimal } from '../waveform/fields';
import type { Findings } from '../waveform/findings';
import { checkedOrientation, epochLimit, locationCode } from './channel-fields';
import { siteEpoch, type Inventory, type SiteEpoch } from './inventory';
import { problems, reasons } from './messages';
import {
  mirrored,
  responseOf,
  Unusable,
  usable,
  type Chain,
  type Channel,
  type Gain,
  type Roots,
  type Stage,
} from './stages';

export function isStationXml(head: string): boolean {
  return /<(?:\w+:)?FDSNStationXML[\s>]/.test(head);
}

export function readStationXml(content: string, findings: Findings): Inventory {
  const root = child(parse(content.trimStart(), findings), 'FDSNStationXML');
  return { sites: sitesIn(root), responses: () => responsesIn(root, findings) };
}

function sitesIn(root: Element): SiteEpoch[] {
  return children(root, 'Network').flatMap((network) =>
    children(network, 'Station').map((station) =>
      siteEpoch(
        [words(network, '@_code'), words(station, '@_code')],
        ['Latitude', 'Longitude', 'Elevation'].map((name) => number(station, name)),
        [words(station, '@_startDate'), words(station, '@_endDate')],
        children(station, 'Channel').map((channel) => number(channel, 'Depth')),
      ),
    ),
  );
}

function responsesIn(root: Element, findings: Findings): Response[] {
  return children(root, 'Network').flatMap((network) =>
    children(network, 'Station').flatMap((station) =>
      children(station, 'Channel').flatMap((channel) => {
        const id = traceId({
          network: words(network, '@_code'),
          station: words(station, '@_code'),
          location: locationCode(words(channel, '@_locationCode')),
          channel: words(channel, '@_code'),
        });
        return usable(id, findings, () =>
          responseOf(channelOf(id, channel), chainOf(child(channel, 'Response')), findings),
        );
      }),
    ),
  );
}

function parse(content: string, findings: Findings): Element {
  const parsed = parseXml(content);
  if (parsed.fault) throw findings.refusal(problems.badXml(parsed.fault.cause), parsed.fault.line);
  return parsed.root;
}

function number(element: Element, ...path: string[]): number {
  return decimal(words(element, ...path));
}

function channelOf(id: string, channel: Element): Channel {
  const sensor = ['Description', 'Model', 'Type'].map((name) => words(channel, 'Sensor', name));
  return {
    id,
    startUs: epochLimit(words(channel, '@_startDate')),
    endUs: epochLimit(words(channel, '@_endDate')),
    orientation: checkedOrientation(number(channel, 'Azimuth'), number(channel, 'Dip')),
    site: checkedSite(
      number(channel, 'Latitude'),
      number(channel, 'Longitude'),
      number(channel, 'Elevation'),
    ),
    samplingRateHz: number(channel, 'SampleRate') || undefined,
    sensor: sensor.find(Boolean),
  };
}

function chainOf(response: Element): Chain {
  const overall = child(response, 'InstrumentSensitivity');
  const stages = children(response, 'Stage').sort(
    (one, other) => number(one, '@_number') - number(other, '@_number'),
  );
  return {
    stages: stages.map(stageOf),
    sensitivity: gainOf(overall),
    inputUnit: words(overall, 'InputUnits', 'Name'),
  };
}

function gainOf(element: Element): Gain | undefined {
  const value = number(element, 'Value');
  return Number.isNaN(value)
    ? undefined
    : { value, frequencyHz: number(element, 'Frequency') || 0 };
}

function stageOf(stage: Element): Stage {
  if (child(stage, 'Polynomial')) throw new Unusable(reasons.unknownStage('Polynomial'));
  const list = child(stage, 'ResponseList');
  const [roots, terms, fir, decimation] = ['PolesZeros', 'Coefficients', 'FIR', 'Decimation'].map(
    (name) => child(stage, name),
  );
  return {
    inputUnit: words(roots ?? terms ?? fir ?? list, 'InputUnits', 'Name'),
    roots: roots ? rootsOf(roots) : undefined,
    listed: list ? listedOf(list) : undefined,
    coefficients: fir ? firOf(fir) : coefficientsOf(terms),
    decimation: decimation
      ? {
          inputRateHz: number(decimation, 'InputSampleRate'),
          factor: number(decimation, 'Factor'),
          correctionS: number(decimation, 'Correction'),
        }
      : undefined,
    gain: gainOf(child(stage, 'StageGain')),
  };
}

function rootsOf(element: Element): Roots {
  const kind = words(element, 'PzTransferFunctionType').toUpperCase();
  const listed = (name: string): Complex[] =>
    children(element, name).map((root) => complex(number(root, 'Real'), number(root, 'Imaginary')));
  if (!/RADIAN|HERTZ|DIGITAL/.test(kind)) throw new Unusable(reasons.unknownStage(kind));
  return {
    domain: kind.includes('DIGITAL') ? 'z' : kind.includes('HERTZ') ? 'Hz' : 'rad/s',
    factor: number(element, 'NormalizationFactor'),
    factorHz: number(element, 'NormalizationFrequency'),
    poles: listed('Pole'),
    zeros: listed('Zero'),
  };
}

function listedOf(element: Element): Stage['listed'] {
  return children(element, 'ResponseListElement').map((point) => ({
    frequencyHz: number(point, 'Frequency'),
    amplitude: number(point, 'Amplitude'),
    phaseDeg: number(point, 'Phase'),
  }));
}

function numbers(element: Element, name: string): number[] {
  return children(element, name).map((term) => number(term));
}

function coefficientsOf(element: Element): Stage['coefficients'] {
  const [numerator, denominator] = [numbers(element, 'Numerator'), numbers(element, 'Denominator')];
  const kind = words(element, 'CfTransferFunctionType');
  if (/ANALOG/i.test(kind) && Math.max(numerator.length, denominator.length) > 1)
    throw new Unusable(reasons.unknownStage(kind));
  return { numerator, denominator };
}

function firOf(element: Element): Stage['coefficients'] {
  const written = words(element, 'Symmetry').toLowerCase();
  const symmetry = written === 'odd' || written === 'even' ? written : 'none';
  return {
    numerator: mirrored(numbers(element, 'NumeratorCoefficient'), symmetry),
    denominator: [],
  };
}
