const EARTH_RADIUS_KM = 6371.0088;

/** The geometry of `SurfacePoint` in src/core/geodesy.ts, whose numbers it is given. */
export class Epicentre {
  xKm: f64 = 0;
  yKm: f64 = 0;
  zKm: f64 = 0;
  sinLat: f64 = 0;
  cosLat: f64 = 0;
  sinLon: f64 = 0;
  cosLon: f64 = 0;
}

/** A sensor on the ellipsoid, and where it lies from the last epicentre. */
export class Site {
  xKm: f64 = 0;
  yKm: f64 = 0;
  zKm: f64 = 0;
  /** Derivatives of the distance by the epicentre's position. */
  byEast: f64 = 0;
  byNorth: f64 = 0;

  /** The chord, bent to the mean radius. */
  @inline distanceKmFrom(from: Epicentre): f64 {
    const dx = this.xKm - from.xKm;
    const dy = this.yKm - from.yKm;
    const dz = this.zKm - from.zKm;
    const east = from.cosLon * dy - from.sinLon * dx;
    const north = from.cosLat * dz - from.sinLat * (from.cosLon * dx + from.sinLon * dy);
    const levelSquared = east * east + north * north;
    const away = levelSquared > 0 ? -1 / sqrt(levelSquared) : 0;
    this.byEast = away * east;
    this.byNorth = away * north;
    const chordSquared = dx * dx + dy * dy + dz * dz;
    const bend = chordSquared * (1 / (4 * EARTH_RADIUS_KM * EARTH_RADIUS_KM));
    if (bend >= 0.01) return 2 * EARTH_RADIUS_KM * Math.asin(min(1, sqrt(bend)));
    return sqrt(chordSquared) * (1 + bend * (1.0 / 6 + bend * (3.0 / 40 + bend * (15.0 / 336))));
  }
}
