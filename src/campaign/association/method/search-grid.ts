import { centroid, distanceKm, offsetBetween, pointAtOffset, type Position } from '#core/geodesy';
import type { Station } from '#core/station';
import { clamp, extent } from '#core/statistics';
import type { Locator } from '../../location/method/locator';
import type { StationLeg } from '../../location/method/observations';
import { deviationS, WAVES } from './tolerance';

/** A cell is split while its side is over this share of the way to the third nearest station. */
const CELL_SHARE = 0.45;
const SMALLEST_CELL_KM = 0.4;
/** The search goes as far beyond the stations as the network is wide, within these limits. */
const [LEAST_MARGIN_KM, MOST_MARGIN_KM] = [30, 150];
/** The scatter of times within a cell, as a share of the time to cross it. */
const CELL_SCATTER = 0.3;
/** An event is sought from the picks of this many stations nearest to it. */
const LEADING_STATIONS = 4;

/** A trial source, with the times of P and S at each station in turn. */
export type Node = Readonly<{
  position: Position;
  travelS: Float32Array;
  variancesS2: Float32Array;
  /** The stations, from the one that P reaches first. */
  order: Uint16Array;
  /** The log of how much likelier an event is here than elsewhere. */
  prior: number;
  /** It stands for the places around it, so a source there is yet to be located. */
  isRough: boolean;
}>;

export function marginKm(stations: readonly Station[]): number {
  return clamp(widthKm(stations), LEAST_MARGIN_KM, MOST_MARGIN_KM);
}

export function widthKm(stations: readonly Station[]): number {
  const centre = centroid(stations);
  return 2 * Math.max(0, ...stations.map((station) => distanceKm(centre, station)));
}

/** Trial sources in and around a network: an octree, finest where the stations are closest. */
export class SearchGrid {
  /** P and S at each station in turn. */
  readonly legs: StationLeg[];
  /** For each station, the nodes to which it is one of the nearest. */
  readonly nodesLedBy: Node[][];
  private readonly fan;

  constructor(
    locator: Locator,
    readonly stations: readonly Station[],
  ) {
    this.legs = stations.flatMap((one) => WAVES.map((wave) => locator.observer.leg(one, wave)));
    this.fan = locator.medium.fan(this.legs);
    this.nodesLedBy = stations.map(() => []);
    for (const { position, sideKm } of cellsAround(stations)) {
      const node = this.nodeAt(position, sideKm);
      for (const station of node.order.subarray(0, LEADING_STATIONS))
        this.nodesLedBy[station].push(node);
    }
  }

  /** `sideKm` is that of the cell within which the source may lie. */
  nodeAt(position: Position, sideKm = 0): Node {
    const { fan, legs } = this;
    fan.trace(position);
    const travelS = new Float32Array(legs.length);
    const variancesS2 = new Float32Array(legs.length);
    legs.forEach(({ wave, delayS }, leg) => {
      const [east, north, down] = [fan.eastSPerKm[leg], fan.northSPerKm[leg], fan.downSPerKm[leg]];
      travelS[leg] = fan.timeS[leg] + delayS;
      variancesS2[leg] =
        deviationS(wave, fan.timeS[leg]) ** 2 +
        (CELL_SCATTER * sideKm) ** 2 * (east * east + north * north + down * down);
    });
    const order = Uint16Array.from(this.stations.keys());
    order.sort((one, other) => travelS[2 * one] - travelS[2 * other]);
    return { position, travelS, variancesS2, order, prior: 0, isRough: sideKm > 0 };
  }
}

function cellsAround(stations: readonly Station[]): { position: Position; sideKm: number }[] {
  const centre = centroid(stations);
  const sites = stations.map((station) => offsetBetween(centre, station));
  const beyondKm = marginKm(stations);
  const topKm = -Math.max(0, extent(stations.map(({ elevationM }) => elevationM ?? 0))[0]) / 1000;
  const cells: { position: Position; sideKm: number }[] = [];
  const visit = (eastKm: number, northKm: number, downKm: number, sideKm: number): void => {
    const awayKm = sites
      .map((site) => Math.hypot(site.eastKm - eastKm, site.northKm - northKm, downKm))
      .sort((one, other) => one - other);
    if (awayKm[0] - sideKm > beyondKm) return;
    if (sideKm > Math.max(2 * SMALLEST_CELL_KM, CELL_SHARE * awayKm[2])) {
      const stepKm = sideKm / 4;
      for (let corner = 0; corner < 8; corner++) {
        const [east, north, down] = [1, 2, 4].map((bit) => (corner & bit ? stepKm : -stepKm));
        visit(eastKm + east, northKm + north, downKm + down, sideKm / 2);
      }
    } else {
      const epicentre = pointAtOffset(centre, { eastKm, northKm });
      cells.push({ position: { ...epicentre, depthKm: topKm + downKm }, sideKm });
    }
  };
  const sideKm = widthKm(stations) + 2 * beyondKm;
  visit(0, 0, sideKm / 2, sideKm);
  return cells;
}
