import { Cholesky, rowStart, symmetricMatrix } from './cholesky';
import { ShearSums, SOURCE_SIZE, subtractProducts, type ShearShare } from './shear-share';
import type { PairSums } from './shared-error';

/** AᵀWA and AᵀWd for the model's unknowns alone, the hypocentres having been projected out. */
export type NormalEquations = {
  matrix: Float64Array;
  gradient: Float64Array;
  /** How many readings in use depend on each unknown. */
  rays: Int32Array;
  /** Readings, less the hypocentres' unknowns. */
  degreesOfFreedom: number;
  neighbours: PairSums;
  /** The S readings' part of the above, which the errors need; only a thorough survey sums it. */
  shear: ShearShare | null;
};

function emptyEquations(size: number, shear: ShearShare | null): NormalEquations {
  return {
    matrix: symmetricMatrix(size),
    gradient: new Float64Array(size),
    rays: new Int32Array(size),
    degreesOfFreedom: 0,
    neighbours: { productS2: 0, powerS2: 0, pairs: 0 },
    shear,
  };
}

export function addEquations(total: NormalEquations, part: NormalEquations): void {
  addTo(total.matrix, part.matrix);
  addTo(total.gradient, part.gradient);
  part.rays.forEach((count, column) => (total.rays[column] += count));
  if (total.shear && part.shear) {
    addTo(total.shear.matrix, part.shear.matrix);
    total.shear.misfitS2 += part.shear.misfitS2;
    total.shear.degreesOfFreedom += part.shear.degreesOfFreedom;
  }
  total.degreesOfFreedom += part.degreesOfFreedom;
  for (const name of ['productS2', 'powerS2', 'pairs'] as const) {
    total.neighbours[name] += part.neighbours[name];
  }
}

function addTo(sums: Float64Array, terms: Float64Array): void {
  for (let index = 0; index < sums.length; index++) sums[index] += terms[index];
}

/** Keeps a coordinate that is held, or that the rays do not decide, from making the system singular. */
const SOURCE_DAMPING = 1e-9;

/**
 * Parameter separation (Pavlis and Booker 1980, J. Geophys. Res. 85, 4801; Spencer and Gubbins
 * 1980, Geophys. J. R. astr. Soc. 63, 95). With H an event's derivatives by its hypocentre and M
 * those by the model, the event adds MᵀWM − MᵀWH (HᵀWH)⁻¹ HᵀWM to the matrix. It must have been
 * located in this model: HᵀWd is then zero, and it adds just MᵀWd to the gradient.
 *
 * Give each reading's derivatives with `derivative`, then call `endReading`; after the event's
 * last, `endEvent`. The cost follows the unknowns that the event touches, not all that there are.
 */
export class Separator {
  readonly equations: NormalEquations;
  private readonly rowColumns: Int32Array;
  private readonly rowValues: Float64Array;
  private rowLength = 0;
  private readonly sourceMatrix = symmetricMatrix(SOURCE_SIZE);
  /** HᵀWM, four numbers an unknown. */
  private readonly coupling: Float64Array;
  private readonly isTouched: Uint8Array;
  private readonly touched: Int32Array;

  private readonly shear: ShearSums | null;

  constructor(size: number, tracksShear = false) {
    this.shear = tracksShear ? new ShearSums(size) : null;
    this.equations = emptyEquations(size, this.shear?.share ?? null);
    this.rowColumns = new Int32Array(size);
    this.rowValues = new Float64Array(size);
    this.coupling = new Float64Array(size * SOURCE_SIZE);
    this.isTouched = new Uint8Array(size);
    this.touched = new Int32Array(size);
  }

  /** At most once a column in each reading. */
  derivative(column: number, value: number): void {
    this.rowColumns[this.rowLength] = column;
    this.rowValues[this.rowLength++] = value;
  }

  endReading(weight: number, residualS: number, bySource: Float64Array, isShear = false): void {
    this.addRow(weight, residualS, bySource);
    if (isShear && this.shear) {
      const columns = this.rowColumns.subarray(0, this.rowLength);
      this.shear.addReading(weight, residualS, bySource, columns, this.rowValues);
    }
    this.equations.degreesOfFreedom++;
    this.rowLength = 0;
  }

  private addRow(weight: number, residualS: number, bySource: Float64Array): void {
    const { rowColumns, rowValues, coupling, sourceMatrix, isTouched } = this;
    const { matrix, gradient, rays } = this.equations;
    const east = bySource[0], north = bySource[1], down = bySource[2], time = bySource[3]; // prettier-ignore
    for (let entry = 0; entry < this.rowLength; entry++) {
      const column = rowColumns[entry];
      const weighted = weight * rowValues[entry];
      gradient[column] += weighted * residualS;
      rays[column]++;
      const start = rowStart(column);
      for (let earlier = 0; earlier <= entry; earlier++) {
        const other = rowColumns[earlier];
        matrix[other <= column ? start + other : rowStart(other) + column] +=
          weighted * rowValues[earlier];
      }
      const own = column * SOURCE_SIZE;
      coupling[own] += weighted * east;
      coupling[own + 1] += weighted * north;
      coupling[own + 2] += weighted * down;
      coupling[own + 3] += weighted * time;
      isTouched[column] = 1;
    }
    for (let axis = 0, at = 0; axis < SOURCE_SIZE; axis++) {
      for (let other = 0; other <= axis; other++) {
        sourceMatrix[at++] += weight * bySource[axis] * bySource[other];
      }
    }
  }

  endEvent(): void {
    const { coupling, sourceMatrix, equations } = this;
    let count = 0;
    for (let column = 0; column < this.isTouched.length; column++)
      if (this.isTouched[column]) this.touched[count++] = column;
    const touched = this.touched.subarray(0, count);
    for (let axis = 0; axis < SOURCE_SIZE; axis++) {
      const diagonal = rowStart(axis) + axis;
      if (sourceMatrix[diagonal] > 0) equations.degreesOfFreedom--;
      sourceMatrix[diagonal] += SOURCE_DAMPING * (1 + sourceMatrix[diagonal]);
    }
    const factor = Cholesky.factor(sourceMatrix, SOURCE_SIZE);
    if (!factor) throw new RangeError('The derivatives by the hypocentre are not finite.');
    whiten(sourceMatrix, touched, coupling);
    subtractProducts(equations.matrix, touched, coupling, coupling);
    this.shear?.endEvent(factor, coupling, touched);
    this.isTouched.fill(0);
    coupling.fill(0);
    sourceMatrix.fill(0);
  }
}

/** Overwrites each of these columns' four numbers b with L⁻¹ b, where `lower` holds L. */
// prettier-ignore
function whiten(lower: Float64Array, columns: Int32Array, values: Float64Array): void {
  const perA = 1 / lower[0], perB = 1 / lower[2], perC = 1 / lower[5], perD = 1 / lower[9];
  for (let entry = 0; entry < columns.length; entry++) {
    const at = columns[entry] * SOURCE_SIZE;
    const a = (values[at] *= perA);
    const b = (values[at + 1] = (values[at + 1] - lower[1] * a) * perB);
    const c = (values[at + 2] = (values[at + 2] - lower[3] * a - lower[4] * b) * perC);
    values[at + 3] = (values[at + 3] - lower[6] * a - lower[7] * b - lower[8] * c) * perD;
  }
}
