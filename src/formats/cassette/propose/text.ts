import { groupBy } from '#core/lists';
import { sum } from '#core/statistics';
import { splitLines } from '../../text/decode';
import type { Layout } from '../layout';
import { StampReader } from '../stamp';
import { framesOf } from '../text';
import { plainField } from './fields';
import { channelNames } from './names';
import type { Proposal } from './proposal';
import { cheapest, meanCost, range, ranked, Series } from './smoothness';
import { findStamp, STAND_IN_YEAR, type FoundStamp } from './stamps';

const STUDIED_LINES = 20_000;
const LEAST_ROWS = 50;
const TRIED_STAMPS = 80;
const HEAD_LETTERS = 60;
const MOST_HEADER_LINES = 200;
const WHOLE_NUMBERS = plainField(0, 32, 'twosComplement');

/** Rows are the lines with the commonest count of numbers. Stamps are on the others, or on all. */
export function proposeText(content: string, inUse: Layout): Proposal[] {
  const lines = splitLines(content)
    .slice(0, STUDIED_LINES)
    .map((line) => line.trim());
  const stamp = stampAmong(lines, rowsOf(lines));
  const reader = stamp && new StampReader(stamp.pattern, STAND_IN_YEAR);
  const stamps = lines.map((line) => reader?.find(line, true) ?? null);
  const rows = rowsOf(lines.map((line, at) => stamps[at]?.rest ?? line));
  const values = rows.flatMap((row) => row ?? []);
  const width = rows.find(Boolean)?.length ?? 0;
  if (rows.filter(Boolean).length < Math.max(LEAST_ROWS, lines.length / 3) || width > 64) return [];
  const startsRun = (at: number): boolean =>
    at < MOST_HEADER_LINES && range(at, at + 2).every((next) => rows[next] || stamps[next]);
  const headerLines = Math.max(
    0,
    stamp ? stamps.findIndex(Boolean) : rows.findIndex((_, at) => startsRun(at)),
  );
  const scale = values.every(Number.isInteger)
    ? 1
    : 1e6 / values.reduce((most, one) => Math.max(most, Math.abs(one)), 0);
  const dealt = range(1, width)
    .filter((count) => width % count === 0)
    .map((count) =>
      range(0, count - 1).map((channel) => {
        const own = values.filter((_, at) => at % count === channel);
        return new Series(
          Int32Array.from(own, (one) => Math.round(scale * one)),
          32,
        );
      }),
    );
  if (dealt[dealt.length - 1].every(({ isSteady }) => isSteady)) return [];
  // A line is most often one frame.
  const cost = (channels: Series[]): number =>
    meanCost(channels, WHOLE_NUMBERS) - (channels.length === width && width < 7 ? 0.02 : 0);
  return ranked(dealt, cost).flatMap((channels) => {
    const isSignal = channels.map((one) => !one.isSteady && !isRising(one.words));
    if (!isSignal.includes(true)) return [];
    const framesInLine = width / channels.length;
    const rateHz = stamp && stampAmong(lines, rowsOf(lines), framesInLine)?.rateHz;
    const layout: Layout = {
      ...inUse,
      kind: 'text',
      headerLines,
      channels: channelNames(isSignal, inUse.channels),
      stampPattern: stamp?.pattern ?? '',
      samplingRateHz: rateHz ?? inUse.samplingRateHz,
    };
    return { layout, isRateFound: !!rateHz };
  });
}

/** A column of times or of line numbers. */
function isRising(values: Int32Array): boolean {
  return values.filter((value, at) => value > values[at - 1]).length > 0.9 * values.length;
}

function rowsOf(lines: readonly string[]): (number[] | null)[] {
  const all = lines.map((line) => framesOf(line, ['']));
  const widths = [...groupBy(all.filter(Boolean), (row) => row!.length)];
  const width = cheapest(widths, ([, rows]) => -rows.length)?.[0];
  return all.map((row) => (row?.length === width ? row : null));
}

function stampAmong(
  lines: readonly string[],
  rows: readonly (number[] | null)[],
  framesInLine = 1,
): FoundStamp | null {
  const filled = range(0, lines.length - 1).filter((at) => lines[at] !== '');
  const shapeOf = (at: number): string => lines[at].slice(0, 10).replace(/\d/g, '0');
  const others = groupBy(
    filled.filter((at) => !rows[at]),
    shapeOf,
  ).values();
  const groups = [
    cheapest([...others], (group) => -group.length) ?? [],
    filled.slice(MOST_HEADER_LINES / 10),
  ];
  const found = groups.flatMap((group) => {
    const tried = group.slice(0, TRIED_STAMPS);
    const rowsAfter = (at: number, index: number): number =>
      sum(rows.slice(at, group[index + 1] ?? at).map((row) => Number(!!row))) || 1;
    const heads = tried.map((at) => lines[at].slice(0, HEAD_LETTERS));
    return (
      findStamp(
        heads,
        tried.map((at, index) => framesInLine * rowsAfter(at, index)),
      ) ?? []
    );
  });
  return found.at(0) ?? null;
}
