import type { DetectSource } from '#terminal/detect-source';

/** What `detect` takes besides waveforms. */
export const SOURCES: readonly DetectSource[] = [];
