/**
 * Ink resampled so that a trace runs from left to right and never backwards. Cells are stored a
 * column at a time, since that is how every search reads them.
 */
export type Ribbon = Readonly<{
  columns: number;
  rows: number;
  ink: Float32Array;
  /** In cells. */
  strokeWidth: number;
  /** The standard deviation of bare background. */
  noise: number;
}>;

/** In cells of a ribbon, not whole ones. */
export type Spot = Readonly<{ column: number; row: number }>;

/** Ink above this is a stroke, however faint. */
export function strokeLevel({ noise }: Ribbon): number {
  return Math.min(0.4, Math.max(0.2, 3.5 * noise));
}

/** A 1-2-1 filter both ways, `passes` times. */
export function blurred(ribbon: Ribbon, passes: number): Float32Array {
  const { ink, rows } = ribbon;
  const result = ink.slice();
  const between = ink.slice();
  for (let pass = 0; pass < passes; pass++) {
    for (let cell = 1; cell < ink.length - 1; cell++) {
      between[cell] = (result[cell - 1] + 2 * result[cell] + result[cell + 1]) / 4;
    }
    for (let cell = rows; cell < ink.length - rows; cell++) {
      result[cell] = (between[cell - rows] + 2 * between[cell] + between[cell + rows]) / 4;
    }
  }
  return result;
}

/**
 * Where the ink ends, going from a cell up (`step` -1) or down (1) its column: at half the
 * strength that it has just inside. Null if the cell holds no stroke.
 */
export function edgeOfInk(
  ribbon: Ribbon,
  column: number,
  row: number,
  step: number,
): number | null {
  const cells = ribbon.ink.subarray(column * ribbon.rows, (column + 1) * ribbon.rows);
  const level = strokeLevel(ribbon);
  if (!(cells[row] > level)) return null;
  let last = row;
  while (cells[last + step] > level) last += step;
  let peak = 0;
  for (let back = 0; back <= ribbon.strokeWidth + 1 && cells[last - back * step] > level; back++) {
    peak = Math.max(peak, cells[last - back * step]);
  }
  while (cells[last] < peak / 2) last -= step;
  const fall = cells[last] - (cells[last + step] ?? 0);
  return last + step * Math.min(1, (cells[last] - peak / 2) / fall);
}

/** As `edgeOfInk`, from a cell of a path, which may overrun a tip by up to a stroke's width. */
export function edgeNear(ribbon: Ribbon, column: number, row: number, step: number): number | null {
  for (let back = 0; back <= ribbon.strokeWidth + 1; back++) {
    const edge = edgeOfInk(ribbon, column, row - back * step, step);
    if (edge !== null) return edge;
  }
  return null;
}
