/** A point, a line or a ring of the user's own map data. */
export type Shape = Readonly<{
  kind: 'point' | 'line' | 'ring';
  /** Longitude and latitude of each vertex in turn. */
  degrees: number[];
  name?: string;
}>;
