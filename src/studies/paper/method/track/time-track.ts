import { interpolate, wholeNumbers } from '../geometry/series';
import { neighbourHeightsPx } from './neighbours';
import { TimeGrid } from './time-grid';
import type { Lane, Track } from './track';

/** In columns: how often the other lines' baselines are looked up. */
const LANE_STEP = 200;

/** One line of a dated sheet, among the lanes of the others. */
export class TimeTrack extends TimeGrid implements Track {
  readonly own: Lane = () => this.restRow;
  readonly others = this.otherLanes();

  private otherLanes(): Lane[] {
    const { map } = this;
    const count = Math.ceil((this.columns - 1) / LANE_STEP);
    const knots = wholeNumbers(0, count).map((at) => Math.min(this.columns - 1, at * LANE_STEP));
    const cellPx = this.cellMm * map.pixelsPerMm;
    const heightsPx = knots.map((column) => {
      const { u, v, line } = this.rests[column];
      return neighbourHeightsPx(this.source, map, map.pixelOn(u, v), line, this.restRow * cellPx);
    });
    return heightsPx[0].flatMap((_, lane) => {
      const rows = heightsPx.map((heights) => this.restRow - heights[lane] / cellPx);
      if (rows.some((row) => Math.abs(row - this.restRow) < this.spacing / 2)) return [];
      return (column: number) => interpolate(knots, rows, column) + this.liftRows[column];
    });
  }
}
