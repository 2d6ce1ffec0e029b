import type { Layer } from '#core/layers';
import type { SolvedLayer, SolvedModel } from '#core/solved-model';
import type { Speeds } from '#core/velocity-model';
import type { SweepPoint } from './damping-sweep';
import type { RecoveryScore } from './recovery';
import type { Ending } from './state';

/** `knee` is an index into `points`. */
export type Sweep = Readonly<{ points: SweepPoint[]; knee: number }>;

/** What came back from times that were made through a known model. */
export type Recovery = Readonly<{
  truth: Speeds[];
  found: SolvedModel;
  ending: Ending;
  scores: Record<'vp' | 'vs', RecoveryScore>;
  medianMissKm: number;
}>;

/** Where one starting model led. */
export type Trial = Readonly<{
  start: Layer[];
  layers: SolvedLayer[];
  rmsS: number;
  ending: Ending;
}>;
export type Starts = Readonly<{ trials: Trial[]; eventCount: number }>;

export type StudyFindings =
  | (Sweep & { kind: 'sweep' })
  | (Starts & { kind: 'starts' })
  | (Recovery & { kind: 'recovery' | 'checkerboard' });
export type StudyKind = StudyFindings['kind'];
