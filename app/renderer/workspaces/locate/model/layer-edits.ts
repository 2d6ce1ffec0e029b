import { layerProblem, type Layer } from '#core/layers';
import { clamp, extent, roundTo } from '#core/statistics';
import type { Text } from '#core/text';
import { words } from '#page/messages/locate/model';
import { parseNumber } from '#page/state/parse-number';

export type Part = keyof Layer;
export type CellError = Readonly<{ row: number; column: number; text: Text }>;

const PARTS: readonly Part[] = ['topKm', 'vpKmS', 'vsKmS'];
const SAME_RATIO = 0.003;
const THINNEST_KM = 0.1;
const SLOWEST_KM_S = 0.5;
const FASTEST_KM_S = 12;
const LEAST_RATIO = 1.2;
const GREATEST_RATIO = 4;

/** The Vp/Vs that all layers share to within rounding, or null. */
export function sharedRatio(layers: readonly Layer[]): number | null {
  const [least, greatest] = extent(layers.map(({ vpKmS, vsKmS }) => vpKmS / vsKmS));
  return greatest - least < SAME_RATIO ? roundTo((least + greatest) / 2, 3) : null;
}

export function withRatio(layers: readonly Layer[], vpVs: number): Layer[] {
  return layers.map((layer) => ({ ...layer, vsKmS: vsOf(layer.vpKmS, vpVs) }));
}

function vsOf(vpKmS: number, vpVs: number): number {
  return roundTo(vpKmS / vpVs, 4);
}

/**
 * The layers after a handle is dragged, which are always sound. With one Vp/Vs, a Vp takes its Vs
 * along, and a Vs sets the ratio of them all.
 */
export function dragged(
  layers: readonly Layer[],
  index: number,
  part: Part,
  to: number,
  vpVs: number | null,
): Layer[] {
  const layer = layers[index];
  const changed = (change: Partial<Layer>): Layer[] =>
    layers.map((other) => (other === layer ? { ...layer, ...change } : other));
  if (part === 'topKm') {
    const [aboveKm, belowKm] = [layers[index - 1].topKm, layers[index + 1]?.topKm ?? Infinity];
    const topKm = roundTo(clamp(roundTo(to, 1), aboveKm + THINNEST_KM, belowKm - THINNEST_KM), 3);
    return changed({ topKm: clamp(topKm, aboveKm, belowKm) });
  }
  if (part === 'vpKmS') {
    const slowestKmS = vpVs ? SLOWEST_KM_S : Math.max(SLOWEST_KM_S, LEAST_RATIO * layer.vsKmS);
    const vpKmS = roundTo(clamp(to, slowestKmS, FASTEST_KM_S), 2);
    return changed({ vpKmS, vsKmS: vpVs ? vsOf(vpKmS, vpVs) : layer.vsKmS });
  }
  const vsKmS = roundTo(clamp(to, layer.vpKmS / GREATEST_RATIO, layer.vpKmS / LEAST_RATIO), 2);
  return vpVs ? withRatio(layers, roundTo(layer.vpKmS / vsKmS, 3)) : changed({ vsKmS });
}

/** With one Vp/Vs there is no column for Vs. */
export function cellsOf(layers: readonly Layer[], vpVs: number | null): string[][] {
  return layers.map((layer) => PARTS.slice(0, vpVs ? 2 : 3).map((part) => shown(layer[part])));
}

function shown(value: number): string {
  return String(roundTo(value, 3));
}

/** A cell that still shows a number of `before` keeps all of that number's digits. */
export function readCells(
  cells: readonly string[][],
  before: readonly Layer[],
  vpVs: number | null,
): { layers: Layer[]; errors: CellError[] } {
  const layers: Layer[] = [];
  const errors: CellError[] = [];
  cells.forEach((line, row) => {
    if (line.every((cell) => cell.trim() === '')) return;
    const old = before.at(row);
    const numbers = PARTS.slice(0, vpVs ? 2 : 3).map((part, column) =>
      old && line[column] === shown(old[part])
        ? old[part]
        : (parseNumber(line[column] ?? '') ?? NaN),
    );
    const [topKm, vpKmS] = numbers;
    const vsKmS = !vpVs ? numbers[2] : old?.vpKmS === vpKmS ? old.vsKmS : vsOf(vpKmS, vpVs);
    layers.push({ topKm, vpKmS, vsKmS });
    const blank = numbers.findIndex(Number.isNaN);
    if (blank >= 0)
      return void errors.push({ row, column: blank, text: words.needNumber(layers.length) });
    const found = errors.length === 0 && layerProblem(layers, layers.length - 1);
    if (!found) return;
    const isOfVp = vpVs !== null || vpKmS <= 0 || vpKmS > FASTEST_KM_S;
    errors.push({
      row,
      column: found.code === 'layer-order' ? 0 : isOfVp ? 1 : 2,
      text: found.text,
    });
  });
  if (layers.length === 0) errors.push({ row: 0, column: 0, text: words.needNumber(1) });
  return { layers, errors };
}
