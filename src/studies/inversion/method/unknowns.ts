import type { Wave } from '#campaign/travel-time/method/medium';
import { areSoundSpeeds } from '#core/layers';
import { regionsOf, withSpeeds, type Speeds, type VelocityModel } from '#core/velocity-model';

export const WAVES: readonly Wave[] = ['P', 'S'];

/**
 * Lays a model out as one vector: Vp by region, Vs by region, then the P and the S correction by
 * station. A region is a layer, a block, a strip or a megablock alike.
 */
export class Unknowns {
  readonly regionCount: number;
  readonly velocityCount: number;
  readonly size: number;

  constructor(
    readonly shape: VelocityModel,
    readonly stationCodes: readonly string[],
  ) {
    this.regionCount = regionsOf(shape).length;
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

  /** The velocities of the regions that the model itself marks as held. */
  fixedByModel(): number[] {
    return (this.shape.blocks?.regions ?? []).flatMap(({ fixed }, region) =>
      fixed ? WAVES.map((wave) => this.velocity(wave, region)) : [],
    );
  }

  valuesOf(model: VelocityModel): number[] {
    const byStation = new Map(model.corrections?.map((each) => [each.station, each]));
    return [
      ...regionsOf(model).map(({ vpKmS }) => vpKmS),
      ...regionsOf(model).map(({ vsKmS }) => vsKmS),
      ...this.stationCodes.map((code) => byStation.get(code)?.pS ?? 0),
      ...this.stationCodes.map((code) => byStation.get(code)?.sS ?? 0),
    ];
  }

  modelOf(values: readonly number[]): VelocityModel {
    return {
      ...withSpeeds(this.shape, this.speedsOf(values)),
      corrections: this.stationCodes.map((station, index) => ({
        station,
        pS: values[this.correction('P', index)],
        sS: values[this.correction('S', index)],
      })),
    };
  }

  /** Whether rock could have these velocities. */
  isSound(values: readonly number[]): boolean {
    return values.every(Number.isFinite) && this.speedsOf(values).every(areSoundSpeeds);
  }

  private speedsOf(values: readonly number[]): Speeds[] {
    return Array.from({ length: this.regionCount }, (_, region) => ({
      vpKmS: values[this.velocity('P', region)],
      vsKmS: values[this.velocity('S', region)],
    }));
  }
}
