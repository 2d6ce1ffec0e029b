export { default as DepthSection } from './DepthSection.svelte';
export * from '#figures/map/event-layer';
export type { MapFrame, MapView, Pixel } from '#figures/map/frame';
export type { Frame, Hit, Layer, LegendEntry, PointerTool } from '#figures/map/layer';
export * from '#figures/map/line-layers';
export { default as MapFigure } from './MapFigure.svelte';
export { traceLine, type Pen, type Style } from '#figures/pen';
export type { SectionFrame, SectionLine, SectionView } from '#figures/map/section-frame';
export * from '#figures/map/station-layer';
