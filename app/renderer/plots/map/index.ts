export { default as DepthSection } from './DepthSection.svelte';
export * from '#drawing/map/event-layer';
export type { MapFrame, MapView, Pixel } from '#drawing/map/frame';
export type { Frame, Hit, Layer, LegendEntry, PointerTool } from '#drawing/map/layer';
export * from '#drawing/map/line-layers';
export { default as MapFigure } from './MapFigure.svelte';
export { traceLine, type Pen, type Style } from '#drawing/pen';
export type { SectionFrame, SectionLine, SectionView } from '#drawing/map/section-frame';
export * from '#drawing/map/station-layer';
