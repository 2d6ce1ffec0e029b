import { toGridKm, type Grid } from '#core/block-model';
import { centroid, type Position } from '#core/geodesy';
import { extent, quantile, roundTo } from '#core/statistics';
import { evenEdges } from './edges';

const [USUAL_X_CELLS, USUAL_Y_CELLS, USUAL_LEVELS] = [9, 8, 9];
const USUAL_STRIPS = 13;
const LEAST_CELL_KM = 0.5;
/** Stray events should not stretch the grid. */
const STRAY_SHARE = 0.01;

/** A first grid of 9 × 8 × 9 cells over the stations and the bulk of the events. */
export function gridAround(
  stations: readonly Position[],
  events: readonly Position[],
  topsKm: readonly number[],
  azimuthDeg = 0,
): Grid {
  const { latitude, longitude } = centroid(events.length > 0 ? events : stations);
  const frame = {
    origin: { latitude: roundTo(latitude, 3), longitude: roundTo(longitude, 3) },
    azimuthDeg,
  };
  const bulk = (values: number[]): number[] =>
    values.length > 0 ? [STRAY_SHARE, 1 - STRAY_SHARE].map((share) => quantile(values, share)) : [];
  const [xKm, yKm] = [USUAL_X_CELLS, USUAL_Y_CELLS].map((count, axis) => {
    const along = (places: readonly Position[]): number[] =>
      places.map((place) => toGridKm(frame, place)[axis]);
    const [lowKm, highKm] = extent([...along(stations), ...bulk(along(events))]);
    const cellKm =
      LEAST_CELL_KM * Math.ceil((highKm - lowKm + LEAST_CELL_KM) / count / LEAST_CELL_KM);
    const fromKm =
      LEAST_CELL_KM * Math.round((lowKm + highKm - count * cellKm) / 2 / LEAST_CELL_KM);
    return evenEdges(fromKm, fromKm + count * cellKm, count);
  });
  const deepestKm = bulk(events.map(({ depthKm }) => depthKm))[1] ?? 30;
  return {
    ...frame,
    xKm,
    yKm,
    zKm: levelsDownTo(Math.ceil(Math.max(deepestKm, topsKm[0] + 5)), topsKm),
  };
}

/** Strips gather the rays of a whole row of blocks, so they can be finer: 13 × 13, or the grid's own. */
export function finerForStrips(grid: Grid): Grid {
  const { yKm, zKm } = grid;
  return {
    ...grid,
    yKm: yKm.length > USUAL_STRIPS ? yKm : evenEdges(yKm[0], yKm[yKm.length - 1], USUAL_STRIPS),
    // The top level holds the stations and is often fixed, so it stays whole.
    zKm: zKm.length > 2 ? [zKm[0], ...halvedTo(zKm.slice(1), USUAL_STRIPS - 1)] : zKm,
  };
}

/** Keeps the model's own interfaces, as a block that straddles one fits neither side. */
function levelsDownTo(bottomKm: number, topsKm: readonly number[]): number[] {
  const edges = [...new Set(topsKm.filter((km) => km < bottomKm)), bottomKm];
  while (edges.length - 1 > USUAL_LEVELS) {
    const pairs = edges.slice(2).map((km, at) => km - edges[at]);
    edges.splice(1 + pairs.indexOf(Math.min(...pairs)), 1);
  }
  return halvedTo(edges, USUAL_LEVELS);
}

/** Halves the thickest level until there are `count`. */
function halvedTo(given: readonly number[], count: number): number[] {
  const edges = [...given];
  while (edges.length - 1 < count) {
    const thicknesses = edges.slice(1).map((km, at) => km - edges[at]);
    const at = thicknesses.indexOf(Math.max(...thicknesses));
    edges.splice(at + 1, 0, roundTo((edges[at] + edges[at + 1]) / 2, 2));
  }
  return edges;
}
