import type { EventFit } from '#campaign/location/method/event-fit';
import type { Position } from '#core/geodesy';
import { Kernel, type KernelExports } from '#core/kernel';
import type { Station } from '#core/station';
import separator from '#kernels/separator';
import { rowStart } from './cholesky';
import type { NormalEquations } from './normal-equations';
import type { Arrivals } from './packed-events';
import type { Unknowns } from './unknowns';

export type SourceFreedom = Readonly<{
  isEpicentreFree: boolean;
  isDepthFree: boolean;
  isTimeFree: boolean;
}>;

/** Those of kernels/separator/index.ts. */
type Exports = KernelExports &
  Record<
    `${'speeds' | 'places' | 'matrix' | 'gradient' | 'rays' | 'shearMatrix'}At`,
    () => number
  > &
  Record<'degreesOfFreedom' | 'shearMisfitS2' | 'shearDegreesOfFreedom', () => number> &
  Record<'pairProductS2' | 'pairPowerS2' | 'pairCount', () => number> &
  Readonly<{
    begin(
      regionCount: number,
      stationCount: number,
      listedCount: number,
      tracksShear: boolean,
    ): void;
    reserveEvent(rowCount: number, legCount: number): number;
    addEvent(...positionAndFreedom: [number, number, number, boolean, boolean, boolean]): number;
  }>;

const KERNEL = new Kernel<Exports>(separator);
/** A kernel's memory never shrinks, so one that grew beyond this is not used again. */
const MOST_KEPT_BYTES = 32e6;
let idle: Exports | undefined;

/**
 * Parameter separation (Pavlis and Booker 1980, J. Geophys. Res. 85, 4801; Spencer and Gubbins
 * 1980, Geophys. J. R. astr. Soc. 63, 95). With H an event's derivatives by its hypocentre and M
 * those by the model, the event adds MᵀWM − MᵀWH (HᵀWH)⁻¹ HᵀWM to the matrix. It must have been
 * located in this model: HᵀWd is then zero, and it adds just MᵀWd to the gradient.
 * The cost follows the unknowns that the event touches, not all that there are.
 */
export class Separator {
  private readonly kernel = idle ?? KERNEL.start();

  constructor(
    private readonly unknowns: Unknowns,
    values: readonly number[],
    stations: readonly Pick<Station, 'code'>[],
    private readonly tracksShear = false,
  ) {
    const { regionCount, velocityCount, stationCodes } = unknowns;
    idle = undefined;
    const { kernel } = this;
    kernel.begin(regionCount, stationCodes.length, stations.length, tracksShear);
    this.numbersAt(kernel.speedsAt(), velocityCount).set(values.slice(0, velocityCount));
    const places = new Map(stationCodes.map((code, place) => [code, place]));
    this.integersAt(kernel.placesAt(), stations.length).set(
      stations.map(({ code }) => places.get(code) ?? -1),
    );
  }

  /** `fit` must have been evaluated at `position`, the event's best. The layout is that of the kernel's `Event`. */
  add(fit: EventFit, arrivals: Arrivals, position: Position, freedom: SourceFreedom): void {
    const count = fit.weights.length;
    const legCount = fit.observations.legs.length;
    const address = this.kernel.reserveEvent(count, legCount);
    const numbers = this.numbersAt(address, 7 * count + legCount * this.unknowns.regionCount);
    numbers.set(fit.weights);
    numbers.set(fit.residualsS, count);
    numbers.set(fit.eastSPerKm, 2 * count);
    numbers.set(fit.northSPerKm, 3 * count);
    numbers.set(fit.downSPerKm, 4 * count);
    numbers.set(arrivals.stations, 5 * count);
    numbers.set(arrivals.kinds, 6 * count);
    fit.fan.pathLengths(numbers.subarray(7 * count));
    const { latitude, longitude, depthKm } = position;
    const { isEpicentreFree, isDepthFree, isTimeFree } = freedom;
    if (
      !this.kernel.addEvent(latitude, longitude, depthKm, isEpicentreFree, isDepthFree, isTimeFree)
    )
      throw new RangeError('The derivatives by the hypocentre are not finite.');
  }

  /** Gives the sums, and passes the kernel on: nothing can be added after this. */
  finish(): NormalEquations {
    const { kernel } = this;
    const { size } = this.unknowns;
    const matrixAt = (address: number): Float64Array =>
      this.numbersAt(address, rowStart(size)).slice();
    if (kernel.memory.buffer.byteLength <= MOST_KEPT_BYTES) idle = kernel;
    return {
      matrix: matrixAt(kernel.matrixAt()),
      gradient: this.numbersAt(kernel.gradientAt(), size).slice(),
      rays: this.integersAt(kernel.raysAt(), size).slice(),
      degreesOfFreedom: kernel.degreesOfFreedom(),
      neighbours: {
        productS2: kernel.pairProductS2(),
        powerS2: kernel.pairPowerS2(),
        pairs: kernel.pairCount(),
      },
      shear: this.tracksShear
        ? {
            matrix: matrixAt(kernel.shearMatrixAt()),
            misfitS2: kernel.shearMisfitS2(),
            degreesOfFreedom: kernel.shearDegreesOfFreedom(),
          }
        : null,
    };
  }

  private integersAt(address: number, count: number): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, address, count);
  }

  private numbersAt(address: number, count: number): Float64Array {
    return new Float64Array(this.kernel.memory.buffer, address, count);
  }
}
