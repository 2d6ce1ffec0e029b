import { toGridKm, type BlockModel } from '#core/block-model';
import { InputError, problem, type Problem } from '#core/problem';
import { sensorDepthKm, type Station } from '#core/station';

/** A grid may lie offshore of all its stations, but not this far. */
const FARTHEST_KM = 30;
const MOST_NAMED = 8;
/** A grid's top lies near the ground. One much farther off has the wrong sign or datum. */
const FARTHEST_TOP_KM = 10;

/**
 * Outer cells extend without end, so a misplaced grid would give times without complaint. Refuses
 * one that is near no station, and warns of stations that it leaves outside.
 */
export function checkCoverage(
  model: BlockModel | undefined,
  stations: readonly Station[],
): Problem[] {
  return model ? [...checkPlan(model, stations), ...checkTop(model, stations)] : [];
}

function checkTop({ zKm: [topKm] }: BlockModel, stations: readonly Station[]): Problem[] {
  if (
    !stations.length ||
    stations.some((one) => Math.abs(sensorDepthKm(one) - topKm) <= FARTHEST_TOP_KM)
  )
    return [];
  return [
    problem(
      'block-top',
      `The top of the model's grid is at a depth of ${topKm} km, far from every station. Its z edges are km below sea level, positive down; check their sign.`,
      `El techo de la malla del modelo está a ${topKm} km de profundidad, lejos de toda estación. Sus bordes en z son km bajo el nivel del mar, positivos hacia abajo; revise el signo.`,
    ),
  ];
}

function checkPlan(model: BlockModel, stations: readonly Station[]): Problem[] {
  const outside = stations
    .map((station) => ({ code: station.code, km: kmOutside(model, station) }))
    .filter(({ km }) => km > 0)
    .sort((a, b) => a.km - b.km);
  if (outside.length === 0) return [];
  const [nearest] = outside;
  if (outside.length === stations.length && nearest.km > FARTHEST_KM) {
    throw new InputError(
      problem(
        'block-coverage',
        `The model does not cover the stations: the nearest, ${nearest.code}, is ${Math.round(nearest.km)} km outside its grid. Check the grid's origin (longitude is positive east), azimuth and edges.`,
        `El modelo no cubre las estaciones: la más cercana, ${nearest.code}, queda a ${Math.round(nearest.km)} km de su malla. Revise el origen de la malla (la longitud es positiva al este), su acimut y sus bordes.`,
      ),
    );
  }
  const codes = [...new Set(outside.map(({ code }) => code))];
  const named = codes.slice(0, MOST_NAMED).join(', ') + (codes.length > MOST_NAMED ? '…' : '');
  const farthestKm = outside[outside.length - 1].km.toFixed(1);
  return [
    problem(
      'block-stations-outside',
      `The model's grid does not cover every station: ${named}, up to ${farthestKm} km outside. Its outer cells are extended to them. Widen the grid if that is not meant.`,
      `La malla del modelo no cubre todas las estaciones: ${named}, hasta ${farthestKm} km fuera. Sus celdas exteriores se prolongan hasta ellas. Amplíe la malla si no es lo que desea.`,
    ),
  ];
}

function kmOutside(model: BlockModel, station: Station): number {
  const [xKm, yKm] = toGridKm(model, station);
  const beyond = (km: number, edges: number[]): number =>
    Math.max(0, edges[0] - km, km - edges[edges.length - 1]);
  return Math.hypot(beyond(xKm, model.xKm), beyond(yKm, model.yKm));
}
