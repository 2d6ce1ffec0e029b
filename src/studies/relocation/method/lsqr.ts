/** A matrix A that is known by its products. */
export interface Operator {
  readonly columns: number;
  /** Sets u to A v − keep × u, and then `back` to Aᵀu, in one pass. Gives the length of u. */
  sweep(v: Float64Array, keep: number, u: Float64Array, back: Float64Array): number;
}

/** `condition` is LSQR's estimate, in the Frobenius norm: what hypoDD prints as CND. */
export type Solution = Readonly<{ x: Float64Array; condition: number; iterations: number }>;

const MOST_ITERATIONS = 400;

/**
 * Minimises |A x − b|² + damping² |x|² (Paige and Saunders 1982, ACM TOMS 8, 43), until the
 * gradient has fallen to `tolerance` of what it was. It overwrites b.
 */
export function lsqr(
  matrix: Operator,
  b: Float64Array,
  damping: number,
  tolerance: number,
): Solution {
  const { columns } = matrix;
  const [x, v, w, back] = [0, 1, 2, 3].map(() => new Float64Array(columns));
  // b serves as u, and keeps its length beta: dividing it would cost another pass over the rows.
  let beta = matrix.sweep(v, -1, b, back);
  const nextV = (): number => {
    if (beta === 0) return 0;
    let squares = 0;
    for (let at = 0; at < columns; at++) squares += (v[at] = back[at] / beta - beta * v[at]) ** 2;
    const length = Math.sqrt(squares);
    if (length > 0) for (let at = 0; at < columns; at++) v[at] /= length;
    return length;
  };
  let alpha = nextV();
  w.set(v);
  const enough = tolerance * alpha * beta;
  let [phiBar, rhoBar, gradient] = [beta, alpha, alpha * beta];
  let [squaresOfA, squaresOfInverse, iterations] = [0, 0, 0];
  for (; gradient > enough && iterations < MOST_ITERATIONS; iterations++) {
    beta = matrix.sweep(v, alpha / beta, b, back);
    squaresOfA += alpha ** 2 + beta ** 2 + damping ** 2;
    alpha = nextV();
    const damped = Math.hypot(rhoBar, damping);
    phiBar *= rhoBar / damped;
    const rho = Math.hypot(damped, beta);
    const [cosine, sine] = [damped / rho, beta / rho];
    const [along, turn] = [(cosine * phiBar) / rho, (sine * alpha) / rho];
    rhoBar = -cosine * alpha;
    phiBar *= sine;
    for (let at = 0; at < columns; at++) {
      squaresOfInverse += (w[at] / rho) ** 2;
      x[at] += along * w[at];
      w[at] = v[at] - turn * w[at];
    }
    gradient = Math.abs(phiBar * alpha * cosine);
  }
  return { x, condition: Math.sqrt(squaresOfA * squaresOfInverse), iterations };
}
