export { default as DepthSection } from './DepthSection.svelte';
export * from './event-layer';
export type { MapFrame, MapView, Pixel } from './frame';
export type { Frame, Hit, Layer, LegendEntry, PointerTool } from './layer';
export * from './line-layers';
export { default as MapFigure } from './MapFigure.svelte';
export { traceLine, type Pen, type Style } from './pen';
export type { SectionFrame, SectionLine, SectionView } from './section-frame';
export * from './station-layer';
