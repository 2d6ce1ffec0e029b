import { checkLayers, layerProblem, MAX_LAYERS, type Layer } from '#core/layers';
import { attempt, InputError, type Problem } from '#core/problem';
import { CardReader } from '../hypo71/card';
import { problems as tableProblems } from '../table/kinds/messages';
import type { ReadOptions } from '../text/options';
import type { Source } from '../text/source';
import { problems } from './messages';

/** Users hold a layer by giving it a damping multiplier such as 999. */
const HOLDING_MULTIPLIER = 99;
const LAYER = /^\s*(\d*[.,]\d*)\s+(-?\d*[.,]\d*)(?:\s+(\d*[.,]?\d+|\d+[.,]))?(?:\s|$)/;
const COUNT = /^\s*(\d+)(?:\s+[^\d\s-].*|\s*)$/;

type Line = Readonly<{ kmS: number; topKm: number; isHeld: boolean; line: number }>;
export type VelestModel = Readonly<{
  layers: Layer[];
  fixedVp: number[];
  fixedVs: number[];
  warnings: Problem[];
}>;

/** A `.mod` file. Where P and S have different tops, the model has a layer for each top. */
export function readMod(source: Source, options: ReadOptions = {}): VelestModel {
  const cards = new CardReader(source, options);
  // The title may be blank, or a number.
  if (cards.next() && cards.isBlank() && !cards.holds(/^\s*\d+\b.*\n\s*\d*[.,]/))
    cards.nextFilled();
  if (!cards.nextFilled()) cards.fail(problems.empty);
  const p = readBlock(cards);
  const { vpVs } = options;
  const s = cards.nextFilled()
    ? readBlock(cards)
    : p.map((one) => ({ ...one, kmS: one.kmS / (vpVs ?? cards.fail(tableProblems.noVs)) }));
  if (cards.nextFilled() && LAYER.test(cards.card)) cards.fail(problems.notCount(MAX_LAYERS));

  const topsKm = [...new Set([...p, ...s].map(({ topKm }) => topKm))].sort((a, b) => a - b);
  const [atP, atS] = [p, s].map((block) =>
    topsKm.map((km) => block.filter(({ topKm }) => topKm <= km).at(-1) ?? block[0]),
  );
  const layers = topsKm.map((topKm, at) => ({ topKm, vpKmS: atP[at].kmS, vsKmS: atS[at].kmS }));
  layers.forEach((_, at) => {
    const found = layerProblem(layers, at);
    if (found) throw new InputError(found, cards.place(undefined, atP[at].line));
  });
  const { problem } = attempt(() => checkLayers(layers));
  if (problem) cards.fail(problem);
  const held = (lines: Line[]): number[] => [...lines.keys()].filter((at) => lines[at].isHeld);
  return { layers, fixedVp: held(atP), fixedVs: held(atS), warnings: cards.warnings };
}

function readBlock(cards: CardReader): Line[] {
  const count = Number(COUNT.exec(cards.card)?.[1]);
  if (!(count >= 1 && count <= MAX_LAYERS)) cards.fail(problems.notCount(MAX_LAYERS));
  const lines: Line[] = [];
  while (lines.length < count) {
    if (!cards.nextFilled()) cards.fail(problems.notLayer(count));
    const spaced = LAYER.exec(cards.card)
      ?.slice(1)
      .map((part = '1') => Number(part.replace(',', '.')));
    if (!spaced && cards.isBlank(11, 17)) cards.fail(problems.notLayer(count));
    const [kmS, topKm, multiplier] = spaced ?? [
      cards.number(1, 5, 2),
      cards.number(11, 17, 2),
      cards.number(20, 26, 3),
    ];
    if (!(topKm > (lines.at(-1)?.topKm ?? -Infinity))) cards.fail(problems.topsOutOfOrder);
    lines.push({ kmS, topKm, isHeld: multiplier >= HOLDING_MULTIPLIER, line: cards.line });
  }
  return lines;
}
