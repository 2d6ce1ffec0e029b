/** Degrees on WGS 84; longitude is positive east. */
export type Epicentre = Readonly<{ latitude: number; longitude: number }>;
/** Depth is below sea level, positive down. */
export type Position = Epicentre & Readonly<{ depthKm: number }>;
export type Offset = Readonly<{ eastKm: number; northKm: number }>;

export const RAD_PER_DEG = Math.PI / 180;
export const EARTH_RADIUS_KM = 6371.0088;
const EQUATOR_RADIUS_KM = 6378.137;
const ECCENTRICITY_SQUARED = 0.00669437999014;

const KNOWN_POINTS = new WeakMap<Epicentre, SurfacePoint>();

/** A point of the ellipsoid with its east and north, ready for many quick distances. */
export class SurfacePoint {
  // Starting as numbers, not undefined, lets the engine store them unboxed.
  readonly sinLat: number = NaN;
  readonly cosLat: number = NaN;
  readonly sinLon: number = NaN;
  readonly cosLon: number = NaN;
  readonly xKm: number = NaN;
  readonly yKm: number = NaN;
  readonly zKm: number = NaN;

  /** For a point that is met again and again, such as a station. */
  static of(site: Epicentre): SurfacePoint {
    let point = KNOWN_POINTS.get(site);
    if (!point) KNOWN_POINTS.set(site, (point = new SurfacePoint(site)));
    return point;
  }

  constructor({ latitude, longitude }: Epicentre) {
    this.sinLat = Math.sin(latitude * RAD_PER_DEG);
    this.cosLat = Math.cos(latitude * RAD_PER_DEG);
    this.sinLon = Math.sin(longitude * RAD_PER_DEG);
    this.cosLon = Math.cos(longitude * RAD_PER_DEG);
    const normalKm = EQUATOR_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * this.sinLat ** 2);
    this.xKm = normalKm * this.cosLat * this.cosLon;
    this.yKm = normalKm * this.cosLat * this.sinLon;
    this.zKm = normalKm * (1 - ECCENTRICITY_SQUARED) * this.sinLat;
  }

  /**
   * Distance along the ellipsoid, split by azimuth: the chord, bent to the mean radius.
   * It is within 2 m of the geodesic at 500 km, and has no seam at the date line or the poles.
   */
  offsetTo(other: SurfacePoint): Offset {
    const dx = other.xKm - this.xKm;
    const dy = other.yKm - this.yKm;
    const dz = other.zKm - this.zKm;
    const east = this.cosLon * dy - this.sinLon * dx;
    const north = this.cosLat * dz - this.sinLat * (this.cosLon * dx + this.sinLon * dy);
    const chordSquared = dx * dx + dy * dy + dz * dz;
    const bend = chordSquared * (1 / (4 * EARTH_RADIUS_KM * EARTH_RADIUS_KM));
    const arcPerChord =
      bend < 0.01
        ? 1 + bend * (1 / 6 + bend * (3 / 40 + bend * (15 / 336)))
        : Math.asin(Math.min(1, Math.sqrt(bend))) / Math.sqrt(bend);
    const levelSquared = east * east + north * north;
    const scale = levelSquared > 0 ? arcPerChord * Math.sqrt(chordSquared / levelSquared) : 0;
    return { eastKm: east * scale, northKm: north * scale };
  }
}

/** `to` on the azimuthal equidistant map centred at `from`. */
export function offsetBetween(from: Epicentre, to: Epicentre): Offset {
  return new SurfacePoint(from).offsetTo(new SurfacePoint(to));
}

export function distanceKm(from: Epicentre, to: Epicentre): number {
  return lengthKm(offsetBetween(from, to));
}

export function lengthKm({ eastKm, northKm }: Offset): number {
  return Math.sqrt(eastKm * eastKm + northKm * northKm);
}

/** Clockwise from north, from 0 up to 360. */
export function azimuthDeg({ eastKm, northKm }: Offset): number {
  return (Math.atan2(eastKm, northKm) / RAD_PER_DEG + 360) % 360;
}

/** From -180 up to 180. */
export function wrapLongitude(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360);
}

/** A short step by the local radii of curvature. For long ones use `pointAtOffset`. */
export function stepFrom(from: Epicentre, eastKm: number, northKm: number): Epicentre {
  const squash = 1 - ECCENTRICITY_SQUARED * Math.sin(from.latitude * RAD_PER_DEG) ** 2;
  const normalKm = EQUATOR_RADIUS_KM / Math.sqrt(squash);
  const meridianKm = (normalKm * (1 - ECCENTRICITY_SQUARED)) / squash;
  const parallelKm = Math.max(normalKm * Math.cos(from.latitude * RAD_PER_DEG), 1e-6);
  const latitude = from.latitude + northKm / meridianKm / RAD_PER_DEG;
  const longitude = from.longitude + eastKm / parallelKm / RAD_PER_DEG;
  if (Math.abs(latitude) <= 90) return { latitude, longitude: wrapLongitude(longitude) };
  return {
    latitude: Math.sign(latitude) * 180 - latitude,
    longitude: wrapLongitude(longitude + 180),
  };
}

/** The inverse of `offsetBetween`. */
export function pointAtOffset(from: Epicentre, { eastKm, northKm }: Offset): Epicentre {
  let point = from;
  for (let pass = 0; pass < 30; pass++) {
    const reached = offsetBetween(from, point);
    const [eastLeftKm, northLeftKm] = [eastKm - reached.eastKm, northKm - reached.northKm];
    if (Math.hypot(eastLeftKm, northLeftKm) < 1e-8) break;
    point = stepFrom(point, eastLeftKm, northLeftKm);
  }
  return point;
}

/** The point so far away in that direction. A negative distance goes the other way. */
export function pointToward(from: Epicentre, bearingDeg: number, awayKm: number): Epicentre {
  const turnRad = bearingDeg * RAD_PER_DEG;
  return pointAtOffset(from, {
    eastKm: awayKm * Math.sin(turnRad),
    northKm: awayKm * Math.cos(turnRad),
  });
}

/** The mean of points as directions, so that a network may straddle the date line. */
export function centroid(points: readonly Epicentre[]): Epicentre {
  let [x, y, z] = [0, 0, 0];
  for (const { latitude, longitude } of points) {
    x += Math.cos(latitude * RAD_PER_DEG) * Math.cos(longitude * RAD_PER_DEG);
    y += Math.cos(latitude * RAD_PER_DEG) * Math.sin(longitude * RAD_PER_DEG);
    z += Math.sin(latitude * RAD_PER_DEG);
  }
  return {
    latitude: Math.atan2(z, Math.hypot(x, y)) / RAD_PER_DEG,
    longitude: Math.atan2(y, x) / RAD_PER_DEG,
  };
}
