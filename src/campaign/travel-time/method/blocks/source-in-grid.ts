import type { Grid } from '#core/block-model';
import { RAD_PER_DEG, SurfacePoint, type Epicentre } from '#core/geodesy';

/** Where a source lies in a grid. It is overwritten by each move, as a search makes many. */
export class SourceInGrid {
  xKm = NaN;
  yKm = NaN;
  /** Of the y axis's azimuth at the source. */
  sine = NaN;
  cosine = NaN;
  private readonly origin: SurfacePoint;
  private readonly originSine: number;
  private readonly originCosine: number;

  constructor({ origin, azimuthDeg }: Grid) {
    this.origin = new SurfacePoint(origin);
    this.originSine = Math.sin(azimuthDeg * RAD_PER_DEG);
    this.originCosine = Math.cos(azimuthDeg * RAD_PER_DEG);
  }

  moveTo(source: Epicentre): this {
    const { origin, originSine, originCosine } = this;
    const point = new SurfacePoint(source);
    const out = origin.offsetTo(point);
    const x = (this.xKm = out.eastKm * originCosine - out.northKm * originSine);
    const y = (this.yKm = out.eastKm * originSine + out.northKm * originCosine);
    // Meridians converge, so the grid's azimuth at the source is not quite that at its origin.
    const back = point.offsetTo(origin);
    const squaredKm2 = x * x + y * y;
    const isAtOrigin = squaredKm2 < 1e-6;
    this.sine = isAtOrigin ? originSine : (back.northKm * x - back.eastKm * y) / squaredKm2;
    this.cosine = isAtOrigin ? originCosine : -(back.northKm * y + back.eastKm * x) / squaredKm2;
    return this;
  }
}
