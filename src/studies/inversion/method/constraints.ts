import { Cholesky, dot, rowStart, symmetricMatrix } from './cholesky';

/** Σ factor × x[column] equals `bound`, or, if not `isEquality`, is at least `bound`. */
export type Constraint = Readonly<{
  terms: readonly (readonly [column: number, factor: number])[];
  bound: number;
  isEquality: boolean;
}>;

const SLACK = 1e-10;

/**
 * Minimises ½ xᵀHx − gᵀx under linear constraints C, by Lagrange multipliers on an active set
 * (Lawson and Hanson 1974, Solving Least Squares Problems, chapter 23). Null if they conflict.
 */
export function solveConstrained(
  hessian: Cholesky,
  gradient: Float64Array,
  constraints: readonly Constraint[],
): Float64Array | null {
  const free = hessian.solve(gradient);
  const responses = new Map<Constraint, Float64Array>();
  const active = constraints.filter(({ isEquality }) => isEquality);
  for (let pass = 0; pass <= 10 * constraints.length; pass++) {
    for (const each of active)
      if (!responses.has(each)) responses.set(each, responseTo(hessian, each));
    const pushes = active.map((each) => responses.get(each)!);
    const shortfalls = Float64Array.from(active, (each) => shortfall(each, free));
    const multipliers = coupling(active, pushes)?.solve(shortfalls);
    if (!multipliers) return null;
    const pulling = largest(active.map((each, at) => (each.isEquality ? 0 : -multipliers[at])));
    if (pulling !== null) {
      active.splice(pulling, 1);
      continue;
    }
    const solution = free.map((value, column) =>
      pushes.reduce((total, push, at) => total + multipliers[at] * push[column], value),
    );
    const broken = largest(
      constraints.map((each) => (active.includes(each) ? 0 : shortfall(each, solution))),
    );
    if (broken === null) return solution;
    active.push(constraints[broken]);
  }
  return null;
}

/** H⁻¹ − H⁻¹Cᵀ (C H⁻¹ Cᵀ)⁻¹ C H⁻¹: the inverse within the space that equalities leave free. */
export function constrainedInverse(
  hessian: Cholesky,
  equalities: readonly Constraint[],
): Float64Array {
  const inverse = hessian.inverse();
  const pushes = equalities.map((each) => responseTo(hessian, each));
  const coupled = coupling(equalities, pushes);
  if (!coupled) throw new RangeError('The equalities are not independent.');
  const whitened = Array.from({ length: hessian.size }, (_, column) => {
    const values = Float64Array.from(pushes, (push) => push[column]);
    coupled.forward(values);
    return values;
  });
  for (let row = 0, at = 0; row < hessian.size; row++) {
    for (let column = 0; column <= row; column++) {
      inverse[at++] -= dot(whitened[row], 0, whitened[column], 0, equalities.length);
    }
  }
  return inverse;
}

function valueOf({ terms }: Constraint, values: Float64Array): number {
  return terms.reduce((total, [column, factor]) => total + factor * values[column], 0);
}

function shortfall(constraint: Constraint, values: Float64Array): number {
  return constraint.bound - valueOf(constraint, values);
}

/** H⁻¹ cᵀ. */
function responseTo(hessian: Cholesky, { terms }: Constraint): Float64Array {
  const row = new Float64Array(hessian.size);
  for (const [column, factor] of terms) row[column] = factor;
  return hessian.solve(row);
}

/** C H⁻¹ Cᵀ, factored. */
function coupling(constraints: readonly Constraint[], pushes: Float64Array[]): Cholesky | null {
  const matrix = symmetricMatrix(constraints.length);
  constraints.forEach((constraint, row) => {
    for (let column = 0; column <= row; column++) {
      matrix[rowStart(row) + column] = valueOf(constraint, pushes[column]);
    }
  });
  return Cholesky.factor(matrix, constraints.length);
}

/** The index of the largest value; null if none is above rounding error. */
function largest(values: readonly number[]): number | null {
  const most = Math.max(SLACK, ...values);
  return most > SLACK ? values.indexOf(most) : null;
}
