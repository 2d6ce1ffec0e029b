declare module 'world-atlas/countries-10m.json' {
  import type { GeometryCollection, Topology } from 'topojson-specification';
  const atlas: Topology<Record<'land' | 'countries', GeometryCollection>>;
  export default atlas;
}

declare module 'world-atlas/countries-50m.json' {
  export { default } from 'world-atlas/countries-10m.json';
}
