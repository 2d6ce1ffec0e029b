/** A point, a line or a ring of the user's own map data. */
export type Shape = Readonly<{
  kind: 'point' | 'line' | 'ring';
  /** Longitude and latitude of each vertex in turn. */
  degrees: number[];
  name?: string;
}>;

/** A town, a peak or the like. One that `isUnmarked`, such as a sea, has its name alone. */
export type NamedPlace = Readonly<{
  name: string;
  latitude: number;
  longitude: number;
  isUnmarked?: boolean;
}>;
