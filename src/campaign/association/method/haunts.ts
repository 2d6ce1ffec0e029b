import type { Position } from '#core/geodesy';
import { sum } from '#core/statistics';
import { separationKm } from '../../location/method/minima';
import type { Match } from './evidence';
import type { Node, SearchGrid } from './search-grid';

/** An event's neighbourhood is this share of the way to its third nearest station. */
const RADIUS_SHARE = 0.15;
/** One clear event an hour makes another this much likelier in its neighbourhood, and anywhere. */
const [NEAR_GAIN, GENERAL_GAIN, MOST_GAIN] = [100, 0.3, 3000];
const SHORTEST_H = 0.25;
/** This much of an event's residuals is the model's, and will recur in its neighbours. */
const RECURRING_SHARE = 0.7;
const MOST_NODES = 60;

/** Where clear events have been. Earthquakes cluster, so less evidence is needed for one there. */
export class Haunts {
  /** At the best of those events, with their residuals added to the times. */
  readonly nodes: Node[] = [];
  private readonly sites: { position: Position; radiusKm: number }[];

  constructor(
    { legs }: SearchGrid,
    clear: readonly { node: Node; matches: Match[] }[],
    private readonly hours: number,
  ) {
    this.sites = clear.map(({ node: { position, order } }) => ({
      position,
      radiusKm: RADIUS_SHARE * separationKm(position, legs[2 * order[2]].receiver),
    }));
    clear.forEach(({ node, matches }, at) => {
      const isKnown = (other: Node): boolean =>
        separationKm(other.position, node.position) < this.sites[at].radiusKm / 3;
      if (this.nodes.length === MOST_NODES || this.nodes.some(isKnown)) return;
      const travelS = node.travelS.slice();
      for (const { leg, residualS } of matches) travelS[leg] += RECURRING_SHARE * residualS;
      this.nodes.push({ ...node, travelS, prior: this.priorAt(node.position), isRough: true });
    });
  }

  /** The log of how much likelier an event is here than elsewhere. */
  priorAt(position: Position): number {
    const nearness = this.sites.map((site) =>
      Math.exp(-0.5 * (separationKm(position, site.position) / site.radiusKm) ** 2),
    );
    const gain = NEAR_GAIN * sum(nearness) + GENERAL_GAIN * nearness.length;
    return Math.log(1 + Math.min(MOST_GAIN, gain / Math.max(SHORTEST_H, this.hours)));
  }
}
