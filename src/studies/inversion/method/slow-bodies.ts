import { cellAt, neighbourOf, placeOf, slabAt } from '#core/block-cells';
import { toGridKm, type BlockModel } from '#core/block-model';
import type { Position } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { solvedParts, type SolvedModel } from '#core/solved-model';
import { mean } from '#core/statistics';
import { problems } from './messages';

/**
 * Limits of our own. In made-up tests a body that came back over 3% slower than both its sides
 * was truly far slower still, and one that did not came back within 0.1 km/s.
 */
const SLOWER_BY = 0.03;
const THIN_KM = 10;
const LEAST_SHARE_OF_EVENTS = 0.05;

/** One vertical passage through a region, between the regions above and below it. */
type Passage = Readonly<{ region: number; above: number; below: number; thicknessKm: number }>;

/**
 * Warns of each thin region that is slower than both its sides and holds many events. First
 * arrivals leave it by the shortest way, and its events can move out to fit, so least squares
 * finds it too fast by more than its error.
 */
export function slowBodyWarnings(model: SolvedModel, events: readonly Position[]): Problem[] {
  const parts = solvedParts(model);
  const counts = parts.map(() => 0);
  for (const event of events) counts[regionAt(model, event)]++;
  const passages = 'layers' in model ? layerPassages(model.layers) : blockPassages(model);
  return parts.flatMap((part, region) => {
    if (counts[region] < LEAST_SHARE_OF_EVENTS * events.length) return [];
    const own = passages.filter((passage) => passage.region === region);
    if (own.length === 0 || mean(own.map(({ thicknessKm }) => thicknessKm)) > THIN_KM) return [];
    const isSlow = (['vp', 'vs'] as const).some(
      (speed) =>
        part[`${speed}Resolution`] > 0 &&
        (['above', 'below'] as const).every(
          (side) =>
            part[`${speed}KmS`] <
            (1 - SLOWER_BY) * mean(own.map((passage) => parts[passage[side]][`${speed}KmS`])),
        ),
    );
    if (!isSlow) return [];
    return [
      'topKm' in part
        ? problems.slowLayer(part.topKm)
        : problems.slowRegion(part.name || String(region)),
    ];
  });
}

function regionAt(model: SolvedModel, event: Position): number {
  return 'layers' in model
    ? slabAt([...model.layers.map(({ topKm }) => topKm), Infinity], event.depthKm)
    : model.cells[cellAt(model, [...toGridKm(model, event), event.depthKm])];
}

function layerPassages(layers: readonly { topKm: number }[]): Passage[] {
  return layers.slice(2).map(({ topKm }, above) => ({
    region: above + 1,
    above,
    below: above + 2,
    thicknessKm: topKm - layers[above + 1].topKm,
  }));
}

function blockPassages(model: BlockModel): Passage[] {
  const { cells, zKm } = model;
  return cells.flatMap((region, top) => {
    const over = neighbourOf(model, top, [0, 0, -1]);
    if (over === null || cells[over] === region) return [];
    let under: number | null = top;
    while (under !== null && cells[under] === region) under = neighbourOf(model, under, [0, 0, 1]);
    if (under === null) return [];
    const thicknessKm = zKm[placeOf(model, under)[2]] - zKm[placeOf(model, top)[2]];
    return [{ region, above: cells[over], below: cells[under], thicknessKm }];
  });
}
