import { partsOf, type Group, type Grouping } from '#campaign/event-records/method/groups';
import { groupBy } from '#core/lists';
import { mean, rootMeanSquare } from '#core/statistics';
import { summariseGroup, type GroupSummary } from '#core/student-t';
import { pathSlope, pathValue, type Choice, type StudyPath } from './study';

/** `name` is the group that the analyst, or a table, gave to each path. */
export type CodaGrouping = Grouping | Readonly<{ by: 'name' }>;

export type PathsMean = Readonly<{
  /** Of 1/Q, or f/Q, over all sound paths. */
  inverse: GroupSummary | null;
  /** The inverse of that mean and its standard error; null if the codas do not decay on average. */
  estimate: Readonly<{ value: number; error: number | null }> | null;
  /** Of the values of the paths of quality A and B. */
  plain: GroupSummary | null;
}>;

export type CodaGroup = PathsMean & Readonly<{ name: string; paths: StudyPath[] }>;

/** Both kinds of mean, whichever the choice names. */
export function meanOfPaths(
  paths: readonly StudyPath[],
  windowS: number,
  choice: Choice,
): PathsMean {
  const slopes = paths
    .flatMap((path) => pathSlope(path, windowS, { ...choice, averaging: 'all' }) ?? [])
    .filter(({ isCounted }) => isCounted);
  const good = paths
    .flatMap((path) => pathValue(path, windowS, { ...choice, averaging: 'ab' }) ?? [])
    .filter(({ isCounted }) => isCounted);
  const inverse = summariseGroup(slopes.map((slope) => slope.inverse));
  const plain = summariseGroup(good.map(({ value }) => value));
  if (!inverse || !(inverse.mean > 0)) return { inverse, estimate: null, plain };
  // A few paths may agree by chance more closely than their own errors allow.
  const scatter = Math.max(
    inverse.deviation ?? 0,
    rootMeanSquare(slopes.map(({ inverseError }) => inverseError)),
  );
  const error = scatter / Math.sqrt(inverse.count) / inverse.mean ** 2;
  return { inverse, estimate: { value: 1 / inverse.mean, error: error || null }, plain };
}

/** The figure that the averaging asks for: with its standard error, or for A and B its deviation. */
export function headlineOf(
  { inverse, estimate, plain }: PathsMean,
  { averaging }: Choice,
): { value: number; spread: number | null; count: number } | null {
  if (averaging !== 'all')
    return plain && { value: plain.mean, spread: plain.deviation, count: plain.count };
  return estimate && { value: estimate.value, spread: estimate.error, count: inverse!.count };
}

export function codaGroups(
  paths: readonly StudyPath[],
  grouping: CodaGrouping,
  windowS: number,
  choice: Choice,
): CodaGroup[] {
  const parts =
    grouping.by === 'name'
      ? [
          ...groupBy(
            paths.filter(({ group }) => group),
            ({ group }) => group!,
          ),
        ].sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }))
      : partsOf(paths, grouping);
  return parts
    .map(([name, own]) => ({ name, paths: own, ...meanOfPaths(own, windowS, choice) }))
    .filter(({ inverse, plain }) => (choice.averaging === 'all' ? inverse : plain));
}

/** What Student's test compares: the slopes, or for A and B the values. */
export function testedGroups(groups: readonly CodaGroup[], { averaging }: Choice): Group[] {
  return groups.flatMap(({ name, inverse, plain }) => {
    if (averaging !== 'all') return plain ? { name, ...plain } : [];
    // Negated, so that t is still positive where the first group's Q is the greater.
    return inverse ? { name, ...inverse, mean: -inverse.mean } : [];
  });
}

/** Each group counts once, however many paths it has. Null for fewer than two. */
export function meanOfGroups(groups: readonly PathsMean[], choice: Choice): number | null {
  const values = groups.flatMap((group) => headlineOf(group, choice)?.value ?? []);
  return values.length > 1 ? mean(values) : null;
}
