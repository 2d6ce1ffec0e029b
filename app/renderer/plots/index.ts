export type { Table } from '../ui/save';
export { default as Canvas } from './Canvas.svelte';
export { default as Figure } from './Figure.svelte';
export { histogram } from '#figures/plot-content';
export type { Axis, Guide, Handle, Point, Position, Series } from '#figures/plot-content';
export { default as Plot } from './Plot.svelte';
export { default as Sketch } from './Sketch.svelte';
export { markFiguresStale, useStaleColumn } from './staleness';
export { drawAsOnCanvas } from './saving/canvas-recorder';
