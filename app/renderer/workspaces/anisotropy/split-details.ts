import { saved } from '#page/messages/saved';
import { t } from '#page/state/index';
import { errorColumn, flagColumn, type SavedColumn } from '#page/ui/index';
import type { SplitRow } from '#studies/anisotropy/results';
import { words } from './messages';

type Split = Pick<SplitRow, 'splitting' | 'answer' | 'review' | 'isByEye'>;

/** The errors are those of the program's answer, and not of one set by eye. */
const measured = ({ answer, isByEye, splitting }: Split): Split['splitting'] | null =>
  answer && !isByEye ? splitting : null;
const ms = (seconds?: number | null): number | null =>
  typeof seconds === 'number' ? 1000 * seconds : null;

export const verdictColumn: SavedColumn<Split> = {
  label: saved.verdict,
  value: ({ review }) => review.verdict && t(words[review.verdict]),
};

/** The numbers behind a record's grade. */
export const splitDetails: SavedColumn<Split>[] = [
  { label: words.fast, unit: '°', value: ({ answer }) => answer?.fastDeg },
  errorColumn(words.fast, (split) => measured(split)?.fastErrorDeg, '°'),
  { label: words.delay, unit: 'ms', value: ({ answer }) => ms(answer?.delayS) },
  errorColumn(words.delay, (split) => ms(measured(split)?.delayErrorS), 'ms'),
  flagColumn(words.isNull, ({ answer }) => !answer),
  verdictColumn,
];
