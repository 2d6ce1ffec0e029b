import { describeGate } from '#core/inversion-settings';
import type { CommandResult } from '#commands/index';
import { solvedParts } from '#core/solved-model';
import type { Text } from '#core/text';
import { formatNumber, t } from '#page/state/index';
import { runScore } from '#studies/inversion/method/run-score';
import { endings, settingWords, words } from './messages/invert';
import { compareWords, rankWords } from './messages/studies';
import { dampingOf, type Result, type Run } from './runs';

export type ComparisonRow = Readonly<{ label: Text; values: string[] }>;
type Side = Readonly<{ run: Run; result: Result }>;

const yesOrNo = (isOn: boolean): string => t(isOn ? compareWords.yes : compareWords.no);
const numbered = (layers: number[]): string => layers.map((at) => at + 1).join(', ') || '–';

const FIGURES: [Text, (side: Side) => string | number][] = [
  [words.events, ({ run }) => run.eventCount],
  [settingWords.startModel, ({ run }) => run.startModel.name],
  [compareWords.parts, ({ result }) => solvedParts(result.model).length],
  [rankWords.meanError, ({ result }) => formatNumber(runScore(result.model)?.meanErrorKmS, 3)],
  [rankWords.meanResolution, ({ result }) => formatNumber(runScore(result.model)?.meanResolution)],
  [words.ending, ({ run }) => t(endings[run.ending])],
  [settingWords.iterations, ({ result }) => result.rmsSByIteration.length - 1],
  [settingWords.damping, ({ run, result }) => dampingOf(run, result)],
  [settingWords.smoothing, ({ run }) => run.settings.smoothing ?? t(settingWords.automatic)],
  [settingWords.corrections, ({ run }) => yesOrNo(run.settings.solveCorrections)],
  [settingWords.reference, ({ run }) => run.settings.referenceStation ?? t(settingWords.mean)],
  [settingWords.slowLayers, ({ run }) => yesOrNo(run.settings.allowSlowLayers)],
  [settingWords.flatten, ({ run }) => yesOrNo(run.settings.flattenEarth)],
  [
    settingWords.gate,
    ({
      run: {
        settings: { qualityGate: gate },
      },
    }) => (gate ? describeGate(gate) : yesOrNo(false)),
  ],
  [settingWords.weights, ({ run }) => run.settings.weightScheme.toUpperCase()],
  [settingWords.sWeight, ({ run }) => run.settings.sWeight],
  [settingWords.elevation, ({ run }) => yesOrNo(run.settings.useElevation)],
  [
    settingWords.fixedLayers,
    ({ run }) => `Vp ${numbered(run.settings.fixedVp)}; Vs ${numbered(run.settings.fixedVs)}`,
  ],
];

/** What the two found over the same events, then all that differs, then all that is alike. */
export function comparisonRows(
  sides: readonly Side[],
  common: CommandResult<'inversions.compare'>,
): ComparisonRow[] {
  const rows = FIGURES.map(([label, of]) => ({
    label,
    values: sides.map((side) => String(of(side))),
  }));
  const isAlike = ({ values }: ComparisonRow): number => Number(values[0] === values[1]);
  const shared = common && [
    {
      label: compareWords.commonRms(common.eventCount),
      values: common.rmsS.map((rmsS) => formatNumber(rmsS, 4)),
    },
    { label: compareWords.shift, values: ['', formatNumber(common.medianShiftKm)] },
    { label: compareWords.deepening, values: ['', formatNumber(common.medianDeepeningKm)] },
  ];
  return [...(shared ?? []), ...rows.sort((a, b) => isAlike(a) - isAlike(b))];
}
