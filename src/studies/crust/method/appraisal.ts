import { Random } from '#core/random';
import type { Interface, SpReading } from '#core/sp-reading';
import { quantile, rootMeanSquare, roundTo, sum } from '#core/statistics';
import { crustLayers, type CrustSettings, type Depths } from './model';
import { sMinusSpS } from './rays';

const RESAMPLES = 1000;
const SEED = 1986;
const NUDGE_KM = 0.01;
export const VP_CHANGE_KM_S = 0.1;
export const VP_VS_CHANGE = 0.01;

export type DepthEstimate = Readonly<{
  depthKm: number;
  rmsS: number;
  /** The customary δH = V × RMS / 0.73. It is the scatter of one reading, not of their mean. */
  errorKm: number;
  /** The central 95% of the bootstrap over readings. */
  rangeKm: [number, number];
  /** How the depth moves if the crust's Vp rises by 0.1 km/s, or Vp/Vs by 0.01. */
  vpShiftKm: number;
  vpVsShiftKm: number;
  count: number;
}>;

/** S − Sp is so nearly linear in depth that one Gauss-Newton step stands for a new scan. */
export function appraiseDepth(
  readings: readonly SpReading[],
  kind: Interface,
  depths: Depths,
  settings: CrustSettings,
): DepthEstimate {
  const depthKm = kind === 'moho' ? depths.mohoKm : depths.conradKm!;
  const residualsWith = (changed: Partial<CrustSettings>): number[] => {
    const layers = crustLayers({ ...settings, ...changed }, depths);
    return readings.map((reading) => reading.sMinusSpS - sMinusSpS(layers, reading, kind));
  };
  const residualsS = residualsWith({});
  const slopes = readings.map((reading) => delaySPerKm(reading, depths, settings));
  const shiftKm = (changed: Partial<CrustSettings>): number =>
    sum(residualsWith(changed).map((one, index) => (one - residualsS[index]) * slopes[index])) /
    sum(slopes.map((slope) => slope ** 2));
  const rmsS = rootMeanSquare(residualsS);
  const speedKmS = kind === 'moho' ? settings.crustVpKmS : settings.upperVpKmS;
  const shiftsKm = resampledShiftsKm(residualsS, slopes);
  return {
    depthKm,
    rmsS,
    errorKm: (speedKmS * rmsS) / roundTo(settings.vpVs - 1, 2),
    rangeKm: [depthKm + quantile(shiftsKm, 0.025), depthKm + quantile(shiftsKm, 0.975)],
    vpShiftKm: shiftKm({
      crustVpKmS: settings.crustVpKmS + VP_CHANGE_KM_S,
      upperVpKmS: settings.upperVpKmS + VP_CHANGE_KM_S,
      lowerVpKmS: settings.lowerVpKmS + VP_CHANGE_KM_S,
    }),
    vpVsShiftKm: shiftKm({ vpVs: settings.vpVs + VP_VS_CHANGE }),
    count: readings.length,
  };
}

/** How S − Sp grows with the depth of the reading's interface. */
export function delaySPerKm(reading: SpReading, depths: Depths, settings: CrustSettings): number {
  const key = reading.interface === 'moho' ? 'mohoKm' : 'conradKm';
  const [atS, aboveS] = [0, NUDGE_KM].map((raisedKm) => {
    const layers = crustLayers(settings, { ...depths, [key]: depths[key]! - raisedKm });
    return sMinusSpS(layers, reading, reading.interface);
  });
  return (atS - aboveS) / NUDGE_KM;
}

function resampledShiftsKm(residualsS: readonly number[], slopes: readonly number[]): Float64Array {
  const random = new Random(SEED);
  return new Float64Array(RESAMPLES).map(() => {
    let pull = 0;
    let stiffness = 0;
    for (let draw = 0; draw < slopes.length; draw++) {
      const index = Math.floor(random.uniform(0, slopes.length));
      pull += slopes[index] * residualsS[index];
      stiffness += slopes[index] ** 2;
    }
    return pull / stiffness;
  });
}
