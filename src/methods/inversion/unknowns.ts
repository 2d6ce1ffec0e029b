import { layerProblem } from '#core/layers';
import type { VelocityModel } from '#core/velocity-model';
import type { Wave } from '../travel-time/medium';

export const WAVES: readonly Wave[] = ['P', 'S'];

/**
 * Lays a model out as one vector: Vp by region, Vs by region, then the P and the S correction by
 * station. This and `no-slow-layers.ts` are all that knows what shape the regions have.
 */
export class Unknowns {
  readonly regionCount: number;
  readonly velocityCount: number;
  readonly size: number;

  constructor(
    private readonly shape: VelocityModel,
    readonly stationCodes: readonly string[],
  ) {
    this.regionCount = shape.layers.length;
    this.velocityCount = 2 * this.regionCount;
    this.size = this.velocityCount + 2 * stationCodes.length;
  }

  velocity(wave: Wave, region: number): number {
    return wave === 'P' ? region : this.regionCount + region;
  }

  correction(wave: Wave, station: number): number {
    return this.velocityCount + (wave === 'P' ? station : this.stationCodes.length + station);
  }

  corrections(wave: Wave): number[] {
    return this.stationCodes.map((_, station) => this.correction(wave, station));
  }

  valuesOf({ layers, corrections = [] }: VelocityModel): number[] {
    const byStation = new Map(corrections.map((each) => [each.station, each]));
    return [
      ...layers.map(({ vpKmS }) => vpKmS),
      ...layers.map(({ vsKmS }) => vsKmS),
      ...this.stationCodes.map((code) => byStation.get(code)?.pS ?? 0),
      ...this.stationCodes.map((code) => byStation.get(code)?.sS ?? 0),
    ];
  }

  modelOf(values: readonly number[]): VelocityModel {
    return {
      layers: this.shape.layers.map(({ topKm }, region) => ({
        topKm,
        vpKmS: values[this.velocity('P', region)],
        vsKmS: values[this.velocity('S', region)],
      })),
      corrections: this.stationCodes.map((station, index) => ({
        station,
        pS: values[this.correction('P', index)],
        sS: values[this.correction('S', index)],
      })),
    };
  }

  /** Whether rock could have these velocities. */
  isSound(values: readonly number[]): boolean {
    const { layers } = this.modelOf(values);
    return values.every(Number.isFinite) && layers.every((_, at) => !layerProblem(layers, at));
  }
}
