import { joinTexts, verbatim } from '#core/text';
import type { Note } from '#figures/artwork';
import { formatNumber } from '#figures/figures';
import { colours } from '#figures/look';
import type { Axis, PlotContent, Point, Series } from '#figures/plot-content';
import { headlineOf, meanOfGroups, meanOfPaths, type CodaGroup } from '../method/groups';
import { eventNameOf, mediumOf, pathValue, type Choice, type StudyPath } from '../method/study';
import { bandLabel } from './notes';
import { bandColour } from './plots';
import { codaWords as words, mediumNames } from './words';

const KINDS = [
  { kind: 'digital', label: mediumNames.digital, shape: 'circle' },
  { kind: 'envelope', label: mediumNames.envelope, shape: 'triangle' },
  { kind: 'tracing', label: mediumNames.tracing, shape: 'rect' },
  { kind: 'table', label: mediumNames.table, shape: 'rectRot' },
] as const;
const GROUP_SHAPES = ['circle', 'triangle', 'rect', 'rectRot'] as const;
/** More groups than this cannot be told apart by colour and shape. */
const MOST_GROUPS_DRAWN = 12;

export function quantityAxis({ quantity }: Choice): Axis {
  return quantity === 'q' ? { label: words.q } : { label: words.qOverF, unit: 's' };
}

/** The band, if any of the paths was filtered. */
export function bandNotes(paths: readonly StudyPath[], { frequencyHz }: Choice): Note[] {
  return paths.some(({ source }) => source.kind === 'record') ? [bandLabel(frequencyHz)] : [];
}

/** Hollow if it is of quality C or is left out. A value smaller than its error would only stretch the axis. */
function pointsInTime(paths: readonly StudyPath[], windowS: number, choice: Choice): Point[] {
  return paths.flatMap((path) => {
    const found = pathValue(path, windowS, choice);
    if (!found || (found.quality === 'C' && found.error > found.value)) return [];
    const hollow = found.quality === 'C' || !found.isCounted;
    return {
      x: path.timeUs,
      y: found.value,
      hollow,
      label: `${eventNameOf(path)} ${path.station}`,
      key: path.key,
    };
  });
}

function byKind(paths: readonly StudyPath[], pointsOf: (own: StudyPath[]) => Point[]): Series[] {
  return KINDS.map(({ kind, ...look }, index): Series => {
    const points = pointsOf(paths.filter((path) => mediumOf(path) === kind));
    return {
      ...look,
      kind: 'scatter',
      size: points.length > 30 ? 3 : 4.5,
      colour: bandColour(index),
      points,
    };
  }).filter(({ points }) => points.length > 0);
}

export function timePlot(
  paths: readonly StudyPath[],
  windowS: number,
  choice: Choice,
): PlotContent {
  const series = byKind(paths, (own) => pointsInTime(own, windowS, choice));
  return { x: { label: words.date, scale: 'time' }, y: quantityAxis(choice), series };
}

/** The mean of the paths in each window, with its error, or for A and B their deviation. */
export function windowPlot(
  paths: readonly StudyPath[],
  windowsS: readonly number[],
  choice: Choice,
): PlotContent {
  const series = byKind(paths, (own) =>
    windowsS.flatMap((x) => {
      const found = headlineOf(meanOfPaths(own, x, choice), choice);
      return found ? { x, y: found.value, yError: found.spread } : [];
    }),
  );
  return { x: { label: words.window, unit: 's' }, y: quantityAxis(choice), series };
}

/** Each group's paths against time, with its mean in the legend, and the mean of the groups as a line. */
export function groupPlot(
  groups: readonly CodaGroup[],
  windowS: number,
  choice: Choice,
  notes: readonly Note[] = [],
): PlotContent {
  const series = groups.map((group, index): Series => {
    const found = headlineOf(group, choice);
    const figures = [found?.value, found?.spread].flatMap((value) =>
      value ? formatNumber(value, 1) : [],
    );
    const points = pointsInTime(group.paths, windowS, choice);
    return {
      label: verbatim(found ? `${group.name}: ${figures.join(' ± ')}` : group.name),
      kind: 'scatter',
      shape: GROUP_SHAPES[index % GROUP_SHAPES.length],
      size: points.length > 30 ? 3 : 4.5,
      colour: bandColour(index),
      inLegend: groups.length <= MOST_GROUPS_DRAWN,
      points,
    };
  });
  const overall = meanOfGroups(groups, choice);
  const y = quantityAxis(choice);
  const said = [formatNumber(overall, 1), y.unit ?? []].flat().join(' ');
  return {
    x: { label: words.date, scale: 'time' },
    y: { ...y, min: 0 },
    series,
    guides: overall === null ? [] : [{ axis: 'y', at: overall, colour: colours().muted }],
    notes: [
      ...notes,
      choice.averaging === 'all' ? words.withError : words.withDeviation,
      ...(overall === null ? [] : [joinTexts([words.lineOfMean, verbatim(said)])]),
      ...(series.some(({ points }) => points.some(({ hollow }) => hollow)) ? [words.hollow] : []),
    ],
  };
}
