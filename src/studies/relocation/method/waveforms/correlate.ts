import type { Wave } from '#campaign/travel-time/method/medium';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { extent, median } from '#core/statistics';
import { addRow, closePair, noDifferences, phaseOf, type Differences } from '../differences';
import { connectedGroups } from '../groups';
import type { RelocationSettings } from '../settings';
import { WAVES, type EventPair } from './onsets';
import { bandOf, matchOf, snippetOf, type Recording, type Snippet } from './snippets';

/** One wave of one pair at one station. Its difference is null where the peak cannot be trusted. */
export type Correlated = Readonly<{
  pair: number;
  wave: Wave;
  coefficient: number;
  differenceS: number | null;
}>;

export type Family = Readonly<{ members: number[]; coefficient: number }>;

const FAMILY_COEFFICIENT = 0.9;
const FAMILY_WINDOWS = 2;

/** The pairs at one station. Of its sensors, each given as its recordings, the best match counts. */
export function correlateStation(
  sensors: readonly (readonly Recording[])[],
  pairs: readonly EventPair[],
  settings: RelocationSettings,
  warn: (fault: Problem) => void,
): Correlated[] {
  return WAVES.flatMap((wave) => {
    const best = new Map<number, Correlated>();
    for (const recordings of sensors) {
      const band = bandOf(recordings, settings);
      const byEvent = new Map(recordings.map((one) => [one.event, one]));
      const cut = new Map<Recording, Snippet | null>();
      const snippet = (one: Recording): Snippet | null => {
        if (!cut.has(one)) cut.set(one, snippetOf(one, wave, band, warn));
        return cut.get(one)!;
      };
      pairs.forEach((events, pair) => {
        const [first, second] = events.map((event) => byEvent.get(event));
        // Without a pick in either, the window might hold some other wave.
        if (!first || !second || !(first[wave].isPicked || second[wave].isPicked)) return;
        const sign = first[wave].isPicked ? 1 : -1;
        const [template, other] = (sign > 0 ? [first, second] : [second, first]).map(snippet);
        const match = template && other && matchOf(template, other, wave, band);
        if (!match || match.coefficient <= (best.get(pair)?.coefficient ?? -1)) return;
        const { coefficient, isClear, laterS } = match;
        const differenceS = sign * (template.travelS - other.travelS - laterS);
        const isKept = isClear && coefficient >= settings.leastCoefficient;
        best.set(pair, { pair, wave, coefficient, differenceS: isKept ? differenceS : null });
      });
    }
    return [...best.values()];
  });
}

/** What all stations found, as differential times that weigh the square of their coefficient, and as families. */
export function joinStations(
  count: number,
  pairs: readonly EventPair[],
  found: readonly (Correlated & { station: number })[],
): { measured: Differences; families: Family[] } {
  const measured = noDifferences('correlation');
  const alike: { first: number; second: number; coefficient: number }[] = [];
  for (const [pair, own] of [...groupBy(found, ({ pair }) => pair)].sort(([a], [b]) => a - b)) {
    const [first, second] = pairs[pair];
    for (const { station, wave, coefficient, differenceS } of own)
      if (differenceS !== null)
        addRow(measured, phaseOf(station, wave), differenceS, coefficient ** 2);
    closePair(measured, first, second);
    const coefficient = median(own.map((one) => one.coefficient));
    if (own.length >= FAMILY_WINDOWS && coefficient > FAMILY_COEFFICIENT)
      alike.push({ first, second, coefficient });
  }
  const ofFirst = groupBy(alike, ({ first }) => first);
  const families = connectedGroups(count, alike).map((members) => ({
    members,
    coefficient: median(
      members.flatMap((event) => ofFirst.get(event) ?? []).map((one) => one.coefficient),
    ),
  }));
  return { measured, families };
}

export type Overlay = Readonly<{
  channel: string;
  lowHz: number;
  highHz: number;
  rateHz: number;
  /** Each is scaled to a peak of 1 in its window. `startS` counts from the onset, once it is aligned. */
  traces: { event: number; startS: number; coefficient: number; samples: number[] }[];
}>;

/** One wave of several events, each shifted to match the first that has it picked. */
export function overlayOf(
  recordings: readonly Recording[],
  wave: Wave,
  settings: RelocationSettings,
): Overlay | null {
  const band = bandOf(recordings, settings);
  const cut = recordings.flatMap((recording) => {
    const snippet = snippetOf(recording, wave, band, () => {});
    return snippet ? { event: recording.event, snippet } : [];
  });
  const template = (cut.find(({ snippet }) => snippet.isPicked) ?? cut.at(0))?.snippet;
  if (!template) return null;
  const peakOf = (samples: Float64Array): number => Math.max(...extent(samples).map(Math.abs));
  const [[channel]] = [...template.channels].sort(([, a], [, b]) => peakOf(b) - peakOf(a));
  const traces = cut.flatMap(({ event, snippet }) => {
    const samples = snippet.channels.get(channel);
    if (!samples) return [];
    const { laterS, coefficient } = matchOf(template, snippet, wave, band)!;
    const peak = peakOf(samples.subarray(0, snippet.onsetAt + snippet.count));
    const startS = -snippet.onsetAt / band.rateHz - laterS;
    return { event, startS, coefficient, samples: Array.from(samples, (value) => value / peak) };
  });
  return { channel, ...band, traces };
}
