export { moved, zoomed } from './geometry';
export * from './lanes';
export { readingMarker } from './reading-marker';
export { drawStrip } from './strip';
export { default as WaveformView } from './WaveformView.svelte';
export { drawPrintedAxis, PRINTED_AXIS_PX } from './printed-axis';
