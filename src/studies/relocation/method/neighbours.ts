import { extent } from '#core/statistics';

/** East, north and down, in km. */
export type Point = readonly [number, number, number];

export function separationKm(one: Point, other: Point): number {
  return Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2 + (one[2] - other[2]) ** 2);
}

const LEAF_SIZE = 16;

type Branch = Readonly<{ axis: number; at: number; below: Tree; above: Tree }>;
type Tree = Branch | number[];

/** A k-d tree over some of the points, so that pairing does not grow as the square of the events. */
export class Neighbours {
  private readonly root: Tree;

  constructor(
    private readonly points: readonly Point[],
    members: readonly number[],
  ) {
    this.root = this.split([...members]);
  }

  /** Up to `count` other members within reach of a point, the nearest first. */
  nearest(centre: number, count: number, reachKm: number): number[] {
    const point = this.points[centre];
    const found: { member: number; km: number }[] = [];
    const limitKm = (): number => (found.length < count ? reachKm : found[count - 1].km);
    const visit = (tree: Tree): void => {
      if (!Array.isArray(tree)) {
        const beyondKm = point[tree.axis] - tree.at;
        visit(beyondKm < 0 ? tree.below : tree.above);
        if (Math.abs(beyondKm) < limitKm()) visit(beyondKm < 0 ? tree.above : tree.below);
        return;
      }
      for (const member of tree) {
        const km = separationKm(point, this.points[member]);
        if (member === centre || km >= limitKm()) continue;
        let at = Math.min(found.length, count - 1);
        for (; at > 0 && found[at - 1].km > km; at--) found[at] = found[at - 1];
        found[at] = { member, km };
      }
    };
    visit(this.root);
    return found.map(({ member }) => member);
  }

  private split(members: number[]): Tree {
    if (members.length <= LEAF_SIZE) return members;
    const { points } = this;
    const widths = [0, 1, 2].map((axis) => {
      const [least, greatest] = extent(members.map((member) => points[member][axis]));
      return greatest - least;
    });
    const axis = widths.indexOf(Math.max(...widths));
    members.sort((one, other) => points[one][axis] - points[other][axis]);
    const half = members.length >> 1;
    return {
      axis,
      at: points[members[half]][axis],
      below: this.split(members.slice(0, half)),
      above: this.split(members.slice(half)),
    };
  }
}
