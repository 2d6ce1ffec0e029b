import type { Outcome, Problem } from '#core/problem';
import type { Interface, SpReading } from '#core/sp-reading';
import { appraiseDepth, delaySPerKm, type DepthEstimate } from './appraisal';
import { estimateQs, modelRatio, type QsEstimate, type RatioModel } from './attenuation';
import { problems } from './messages';
import { crustLayers, type CrustSettings, type Depths } from './model';
import { conversionOffsetKm, sMinusSpS, traceRay } from './rays';
import { scanInterface, type Scan, type ScanPoint } from './scan';

/** The Conrad is sought no nearer than this to sea level or the Moho. */
const THINNEST_LAYER_KM = 1;

export type InterfaceResult = Readonly<{ curve: ScanPoint[]; estimate: Outcome<DepthEstimate> }>;

/** What became of one reading. Its numbers are null unless it was used and a depth was found. */
export type ReadingFit = Readonly<{
  residualS: number | null;
  /** The depth of the interface by this reading alone. */
  ownDepthKm: number | null;
  /** From the station towards the epicentre. */
  conversionOffsetKm: number | null;
  ratio: RatioModel | null;
  /** Why it was left out, of everything or of Q alone. */
  problem: Problem | null;
}>;

export type StationCrust = Readonly<{
  station: string;
  moho: InterfaceResult;
  /** Null for a station with no Conrad readings. */
  conrad: InterfaceResult | null;
  /** With Qp = Qs, and with Qp = 2 Qs. */
  qsEqual: Outcome<QsEstimate>;
  qsDouble: Outcome<QsEstimate>;
  /** The depths at which Qs was computed, if they are not the fitted ones. */
  held: Depths | null;
  /** In the order of the station's readings. */
  fits: ReadingFit[];
}>;

/** The Moho under a one-layer crust; then the Conrad with the Moho held; then the Moho again. */
export function stationCrust(
  station: string,
  readings: readonly SpReading[],
  settings: CrustSettings,
  held: Depths | null = null,
): StationCrust {
  const scans = scanBoth(readings.filter(isSteep), settings);
  const mohoKm = scans.moho.depthKm.value;
  const depths =
    mohoKm === undefined ? null : { mohoKm, conradKm: scans.conrad?.depthKm.value ?? null };
  const resultOf = (kind: Interface, { curve, depthKm, used }: Scan): InterfaceResult => ({
    curve,
    estimate: depthKm.problem
      ? { problem: depthKm.problem }
      : { value: appraiseDepth(used, kind, depths!, settings) },
  });
  const above = new Set([...scans.moho.above, ...(scans.conrad?.above ?? [])]);
  const forQ = held ?? depths;
  const fits = readings.map((reading) => {
    const fit = fitTime(reading, above.has(reading), depths, settings);
    return forQ && !fit.problem ? { ...fit, ...fitRatio(reading, forQ, settings) } : fit;
  });
  const ratios = fits.flatMap(({ ratio }, index) =>
    ratio ? { ...ratio, observed: readings[index].amplitudeRatio! } : [],
  );
  const qsFor = (qpPerQs: number): Outcome<QsEstimate> =>
    forQ ? estimateQs(ratios, qpPerQs, settings) : { problem: problems.qNeedsMoho };
  const hasConrad = readings.some((reading) => reading.interface === 'conrad');
  const unscanned = { curve: [], estimate: { problem: problems.conradNeedsMoho } };
  return {
    station,
    moho: resultOf('moho', scans.moho),
    conrad: !hasConrad ? null : scans.conrad ? resultOf('conrad', scans.conrad) : unscanned,
    qsEqual: qsFor(1),
    qsDouble: qsFor(2),
    held,
    fits,
  };
}

/** At 45° S is near its critical angle for conversion, and Sp no longer comes as a plain ray. */
export function isSteep({
  distanceKm,
  depthKm,
}: Pick<SpReading, 'distanceKm' | 'depthKm'>): boolean {
  return distanceKm <= depthKm;
}

function scanBoth(
  readings: readonly SpReading[],
  settings: CrustSettings,
): { moho: Scan; conrad?: Scan } {
  const of = (kind: Interface): SpReading[] => readings.filter((one) => one.interface === kind);
  const scanMoho = (conradKm: number | null): Scan =>
    scanInterface(of('moho'), {
      kind: 'moho',
      fromKm: Math.max(settings.scanFromKm, Math.ceil(conradKm ?? 0)),
      toKm: settings.scanToKm,
      layersAt: (mohoKm) => crustLayers(settings, { mohoKm, conradKm }),
    });
  const first = scanMoho(null);
  const mohoKm = first.depthKm.value;
  if (mohoKm === undefined) return { moho: first };
  const conrad = scanInterface(of('conrad'), {
    kind: 'conrad',
    fromKm: THINNEST_LAYER_KM,
    toKm: Math.max(Math.floor(mohoKm - THINNEST_LAYER_KM), 2 * THINNEST_LAYER_KM),
    layersAt: (conradKm) => crustLayers(settings, { mohoKm, conradKm }),
  });
  if (conrad.depthKm.problem) return { moho: first, conrad };
  const moho = scanMoho(conrad.depthKm.value);
  return moho.depthKm.problem ? { moho } : { moho, conrad };
}

function fitTime(
  reading: SpReading,
  isAbove: boolean,
  depths: Depths | null,
  settings: CrustSettings,
): ReadingFit {
  const { interface: kind, distanceKm, depthKm } = reading;
  const unused = {
    residualS: null,
    ownDepthKm: null,
    conversionOffsetKm: null,
    ratio: null,
    problem: null,
  };
  if (!isSteep(reading)) return { ...unused, problem: problems.tooFar(distanceKm, depthKm) };
  if (isAbove) return { ...unused, problem: problems.above(kind, depthKm) };
  if (!depths || (kind === 'conrad' && depths.conradKm === null)) return unused;
  const layers = crustLayers(settings, depths);
  const residualS = reading.sMinusSpS - sMinusSpS(layers, reading, kind);
  const interfaceKm = kind === 'moho' ? depths.mohoKm : depths.conradKm!;
  return {
    ...unused,
    residualS,
    ownDepthKm: interfaceKm + residualS / delaySPerKm(reading, depths, settings),
    conversionOffsetKm: conversionOffsetKm(traceRay(layers, reading, kind)),
  };
}

function fitRatio(
  reading: SpReading,
  depths: Depths,
  settings: CrustSettings,
): Partial<Pick<ReadingFit, 'ratio' | 'problem'>> {
  if (reading.interface !== 'moho' || reading.amplitudeRatio === null) return {};
  if (reading.depthKm <= depths.mohoKm) return { problem: problems.aboveHeldMoho };
  const ratio = modelRatio(crustLayers(settings, depths), reading, settings.hasFreeSurface);
  return ratio ? { ratio } : { problem: problems.criticalAtSurface };
}
