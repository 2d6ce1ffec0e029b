import type { EventFit } from '#campaign/location/method/event-fit';
import { Kernel, type KernelExports } from '#core/kernel';
import separator from '#kernels/separator';
import { rowStart } from './cholesky';
import type { NormalEquations } from './normal-equations';
import type { Unknowns } from './unknowns';

export type SourceFreedom = Readonly<{
  isEpicentreFree: boolean;
  isDepthFree: boolean;
  isTimeFree: boolean;
}>;

/** Those of kernels/separator/index.ts. */
type Exports = KernelExports &
  Record<`${'matrix' | 'gradient' | 'rays' | 'shearMatrix'}At`, () => number> &
  Record<'degreesOfFreedom' | 'shearMisfitS2' | 'shearDegreesOfFreedom', () => number> &
  Readonly<{
    begin(regionCount: number, stationCount: number, tracksShear: boolean): number;
    reserveEvent(rowCount: number, legCount: number): number;
    addEvent(isEpicentreFree: boolean, isDepthFree: boolean, isTimeFree: boolean): number;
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
    private readonly tracksShear = false,
  ) {
    const { regionCount, velocityCount, stationCodes } = unknowns;
    idle = undefined;
    const address = this.kernel.begin(regionCount, stationCodes.length, tracksShear);
    this.numbersAt(address, velocityCount).set(values.slice(0, velocityCount));
  }

  /** `corrections` has the unknown that is each leg's. The layout is that of the kernel's `Event`. */
  add(fit: EventFit, corrections: Float64Array, freedom: SourceFreedom): void {
    const { rows, legs } = fit.observations;
    const count = rows.length;
    const address = this.kernel.reserveEvent(count, legs.length);
    const firstLength = 7 * count + legs.length;
    const numbers = this.numbersAt(address, firstLength + legs.length * this.unknowns.regionCount);
    numbers.set(fit.weights);
    numbers.set(fit.residualsS, count);
    numbers.set(fit.eastSPerKm, 2 * count);
    numbers.set(fit.northSPerKm, 3 * count);
    numbers.set(fit.downSPerKm, 4 * count);
    for (let row = 0; row < count; row++) {
      numbers[5 * count + row] = rows[row].leg;
      numbers[6 * count + row] = rows[row].minusLeg;
    }
    numbers.set(corrections, 7 * count);
    fit.fan.pathLengths(numbers.subarray(firstLength));
    if (!this.kernel.addEvent(freedom.isEpicentreFree, freedom.isDepthFree, freedom.isTimeFree))
      throw new RangeError('The derivatives by the hypocentre are not finite.');
  }

  /** Gives the sums, and passes the kernel on: nothing can be added after this. */
  finish(): Omit<NormalEquations, 'neighbours'> {
    const { kernel } = this;
    const { size } = this.unknowns;
    const matrixAt = (address: number): Float64Array =>
      this.numbersAt(address, rowStart(size)).slice();
    if (kernel.memory.buffer.byteLength <= MOST_KEPT_BYTES) idle = kernel;
    return {
      matrix: matrixAt(kernel.matrixAt()),
      gradient: this.numbersAt(kernel.gradientAt(), size).slice(),
      rays: new Int32Array(kernel.memory.buffer, kernel.raysAt(), size).slice(),
      degreesOfFreedom: kernel.degreesOfFreedom(),
      shear: this.tracksShear
        ? {
            matrix: matrixAt(kernel.shearMatrixAt()),
            misfitS2: kernel.shearMisfitS2(),
            degreesOfFreedom: kernel.shearDegreesOfFreedom(),
          }
        : null,
    };
  }

  private numbersAt(address: number, count: number): Float64Array {
    return new Float64Array(this.kernel.memory.buffer, address, count);
  }
}
