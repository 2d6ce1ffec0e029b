import { Kernel, type KernelExports } from '#core/kernel';
import separator from '#kernels/separator';
import { rowStart } from './cholesky';
import type { NormalEquations } from './normal-equations';

type ArrayName = 'bySource' | 'columns' | 'values' | 'matrix' | 'gradient' | 'rays' | 'shearMatrix';
/** Those of kernels/separator/index.ts. */
type Exports = KernelExports &
  Record<`${ArrayName}At`, () => number> &
  Record<'degreesOfFreedom' | 'shearMisfitS2' | 'shearDegreesOfFreedom', () => number> &
  Readonly<{
    begin(size: number, tracksShear: boolean): void;
    addReading(length: number, weight: number, residualS: number, isShear: boolean): void;
    endEvent(): number;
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
 *
 * Give each reading's derivatives with `bySource` and `derivative`, then call `endReading`; after
 * the event's last, `endEvent`. The cost follows the unknowns that the event touches, not all.
 */
export class Separator {
  /** The reading's derivatives to the east, north and down, and by the origin time. */
  readonly bySource: Float64Array;
  private readonly kernel = idle ?? KERNEL.start();
  private readonly rowColumns: Int32Array;
  private readonly rowValues: Float64Array;
  private rowLength = 0;

  constructor(
    private readonly size: number,
    private readonly tracksShear = false,
  ) {
    const { kernel } = this;
    idle = undefined;
    kernel.begin(size, tracksShear);
    this.bySource = this.numbersAt(kernel.bySourceAt(), 4);
    this.rowColumns = new Int32Array(kernel.memory.buffer, kernel.columnsAt(), size);
    this.rowValues = this.numbersAt(kernel.valuesAt(), size);
  }

  /** At most once a column in each reading. */
  derivative(column: number, value: number): void {
    this.rowColumns[this.rowLength] = column;
    this.rowValues[this.rowLength++] = value;
  }

  endReading(weight: number, residualS: number, isShear = false): void {
    this.kernel.addReading(this.rowLength, weight, residualS, isShear);
    this.rowLength = 0;
  }

  endEvent(): void {
    if (!this.kernel.endEvent())
      throw new RangeError('The derivatives by the hypocentre are not finite.');
  }

  /** Gives the sums, and passes the kernel on: nothing can be added after this. */
  finish(): Omit<NormalEquations, 'neighbours'> {
    const { kernel, size } = this;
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
