import { dot, rowStart, symmetricIndex, symmetricMatrix, type Cholesky } from './cholesky';

/** East, north, down and origin time. */
export const SOURCE_SIZE = 4;

/**
 * Weight codes seldom match the true errors of P and of S alike. Knowing the S readings' part of
 * the separated matrix, and of the misfit, lets each wave have the variance that it shows.
 */
export type ShearShare = { matrix: Float64Array; misfitS2: number; degreesOfFreedom: number };

/**
 * With HᵀWH = L Lᵀ and C = L⁻¹HᵀWM over all of an event's readings, and D = L⁻¹HᵀWM and
 * B = L⁻¹HᵀWH L⁻ᵀ over its S readings alone, their part is MᵀWM − DᵀC − CᵀD + CᵀB C.
 */
export class ShearSums {
  readonly share: ShearShare;
  private readonly coupling: Float64Array;
  private readonly source = new Float64Array(SOURCE_SIZE * SOURCE_SIZE);

  constructor(size: number) {
    this.share = { matrix: symmetricMatrix(size), misfitS2: 0, degreesOfFreedom: 0 };
    this.coupling = new Float64Array(size * SOURCE_SIZE);
  }

  addReading(
    weight: number,
    residualS: number,
    bySource: Float64Array,
    columns: Int32Array,
    values: Float64Array,
  ): void {
    const { share, coupling, source } = this;
    for (let entry = 0; entry < columns.length; entry++) {
      const weighted = weight * values[entry];
      for (let other = 0; other <= entry; other++)
        share.matrix[symmetricIndex(columns[entry], columns[other])] += weighted * values[other];
      for (let axis = 0; axis < SOURCE_SIZE; axis++)
        coupling[columns[entry] * SOURCE_SIZE + axis] += weighted * bySource[axis];
    }
    for (let at = 0; at < source.length; at++)
      source[at] += weight * bySource[at >> 2] * bySource[at & 3];
    share.misfitS2 += weight * residualS * residualS;
    share.degreesOfFreedom++;
  }

  /** `factor` is L, and `whole` is C, four numbers an unknown. */
  endEvent(factor: Cholesky, whole: Float64Array, touched: Int32Array): void {
    const { share, coupling } = this;
    for (let row = 0; row < SOURCE_SIZE; row++) factor.forward(this.source, row * SOURCE_SIZE);
    const leverage = this.source.map((_, at) => this.source[(at & 3) * SOURCE_SIZE + (at >> 2)]);
    for (let row = 0; row < SOURCE_SIZE; row++) {
      factor.forward(leverage, row * SOURCE_SIZE);
      share.degreesOfFreedom -= leverage[row * SOURCE_SIZE + row];
    }
    for (let entry = 0; entry < touched.length; entry++) {
      // With E = D − B C / 2, the last three terms are −EᵀC − CᵀE.
      const own = touched[entry] * SOURCE_SIZE;
      factor.forward(coupling, own);
      for (let axis = 0; axis < SOURCE_SIZE; axis++)
        coupling[own + axis] -= dot(leverage, axis * SOURCE_SIZE, whole, own, SOURCE_SIZE) / 2;
    }
    subtractProducts(share.matrix, touched, coupling, whole);
    subtractProducts(share.matrix, touched, whole, coupling);
    coupling.fill(0);
    this.source.fill(0);
  }
}

/** Takes AᵀB off the lower triangle, in the rising `columns`. A and B have four numbers a column. */
export function subtractProducts(
  matrix: Float64Array,
  columns: Int32Array,
  a: Float64Array,
  b: Float64Array,
): void {
  for (let entry = 0; entry < columns.length; entry++) {
    const own = columns[entry] * SOURCE_SIZE;
    const a0 = a[own], a1 = a[own + 1], a2 = a[own + 2], a3 = a[own + 3]; // prettier-ignore
    const start = rowStart(columns[entry]);
    for (let earlier = 0; earlier <= entry; earlier++) {
      const other = columns[earlier] * SOURCE_SIZE;
      matrix[start + columns[earlier]] -=
        a0 * b[other] + a1 * b[other + 1] + a2 * b[other + 2] + a3 * b[other + 3];
    }
  }
}
