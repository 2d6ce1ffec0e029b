import { whiten } from './source-factor';
import { SOURCE_SIZE, Sums } from './sums';

/**
 * With HᵀWH = L Lᵀ and C = L⁻¹HᵀWM over all of an event's readings, and D = L⁻¹HᵀWM and
 * B = L⁻¹HᵀWH L⁻ᵀ over its S readings alone, their part is MᵀWM − DᵀC − CᵀD + CᵀB C.
 */
export class ShearSums extends Sums {
  misfitS2: f64 = 0;
  degreesOfFreedom: f64 = 0;

  /** `whole` holds L and C. */
  endEvent(whole: Sums, touched: StaticArray<i32>, count: i32): void {
    const coupling = this.coupling;
    const leverage = this.leverage(whole.source);
    for (let axis = 0; axis < SOURCE_SIZE; axis++)
      this.degreesOfFreedom -= leverage[axis * SOURCE_SIZE + axis];
    for (let entry = 0; entry < count; entry++) {
      // With E = D − B C / 2, the last three terms are −EᵀC − CᵀE.
      const own = touched[entry] * SOURCE_SIZE;
      whiten(whole.source, coupling, own);
      for (let at = 0; at < SOURCE_SIZE * SOURCE_SIZE; at++)
        coupling[own + at / SOURCE_SIZE] -=
          (leverage[at] * whole.coupling[own + (at % SOURCE_SIZE)]) / 2;
    }
    this.subtract(coupling, whole.coupling, touched, count);
    this.subtract(whole.coupling, coupling, touched, count);
    this.forgetEvent();
  }

  /** Turns the event's HᵀWH into B. */
  private leverage(lower: StaticArray<f64>): StaticArray<f64> {
    const source = this.source;
    for (let side = 0; side < 2; side++) {
      // At first this fills the upper triangle; then it transposes.
      for (let row = 0; row < SOURCE_SIZE; row++)
        for (let column = 0; column < row; column++) {
          const upper = source[column * SOURCE_SIZE + row];
          source[column * SOURCE_SIZE + row] = source[row * SOURCE_SIZE + column];
          if (side > 0) source[row * SOURCE_SIZE + column] = upper;
        }
      for (let row = 0; row < SOURCE_SIZE; row++) whiten(lower, source, row * SOURCE_SIZE);
    }
    return source;
  }
}
