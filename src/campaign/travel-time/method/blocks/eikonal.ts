import { Kernel, type KernelExports } from '#core/kernel';
import eikonal from '#kernels/eikonal';
import { intervalOf, type Lattice, type Point } from './lattice';

/** Those of kernels/eikonal/index.ts. */
type Exports = KernelExports &
  Readonly<{
    begin(...nodeAndCellCounts: number[]): number;
    describePlace(
      axis: number,
      place: number,
      offsetKm: number,
      before: number,
      after: number,
    ): void;
    solve(stationSPerKm: number): number;
  }>;

const KERNEL = new Kernel<Exports>(eikonal);

/**
 * First-arrival times from a station to every node, by fast marching (Sethian 1996, PNAS 93,
 * 1591-1595). Slowness belongs to cells, and a wave may run along a face or an edge at the least
 * slowness that meets there, which gives head waves (Podvin and Lecomte 1991, GJI 105, 271-284).
 * Differences are of second order, and corrected for the curvature of a sphere about the station.
 */
export function solveEikonal(
  lattice: Lattice,
  axesKm: readonly Float64Array[],
  station: Point,
  pacesSPerKm: Float32Array,
): void {
  const [xs, ...others] = axesKm;
  const middle = xs.indexOf(station[0]);
  const isMirrored =
    lattice.isUniformAlongX &&
    xs.every((km, at) => Math.abs(km + xs[2 * middle - at] - 2 * station[0]) < 1e-9);
  if (!isMirrored) return pacesSPerKm.set(solveWhole(lattice, axesKm, station));
  const width = middle + 1;
  const half = solveWhole(lattice, [xs.subarray(middle), ...others], station);
  for (let from = 0, centre = middle; from < half.length; centre += xs.length) {
    for (let step = 0; step < width; step++)
      pacesSPerKm[centre - step] = pacesSPerKm[centre + step] = half[from++];
  }
}

/** The paces are good until the next call. */
function solveWhole(
  lattice: Lattice,
  axesKm: readonly Float64Array[],
  station: Point,
): Float32Array {
  const kernel = KERNEL.shared();
  const { planesKm, strides, slownessesSPerKm } = lattice;
  const [nx, ny, nz] = axesKm.map(({ length }) => length);
  const address = kernel.begin(nx, ny, nz, slownessesSPerKm.length);
  new Float64Array(kernel.memory.buffer, address).set(slownessesSPerKm);
  axesKm.forEach((nodesKm, axis) =>
    nodesKm.forEach((km, place) => {
      const cellBeside = (side: number): number =>
        intervalOf(planesKm[axis], (km + (nodesKm[place + side] ?? km)) / 2) * strides[axis];
      kernel.describePlace(axis, place, km - station[axis], cellBeside(-1), cellBeside(1));
    }),
  );
  const paces = kernel.solve(slownessesSPerKm[lattice.cellAt(...station)]);
  return new Float32Array(kernel.memory.buffer, paces, nx * ny * nz);
}
