import { sheetSource } from '#studies/paper/terminal/detect-source';
import type { DetectSource } from '#terminal/detect-source';

/** What `detect` takes besides waveforms. */
export const SOURCES: readonly DetectSource[] = [sheetSource];
