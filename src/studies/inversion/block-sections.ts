import { figure, joined } from '#campaign/report/blocks';
import { countsOf, edgesOf, slabAt, type Axis } from '#core/block-cells';
import { toGridKm } from '#core/block-model';
import type { Position } from '#core/geodesy';
import type { SolvedBlocks } from '#core/solved-model';
import type { Station } from '#core/station';
import { text, type Text } from '#core/text';
import type { Speeds } from '#core/velocity-model';
import { Cut } from '#figures/blocks/cut';
import { words } from '#figures/blocks/messages';
import {
  QUANTITIES,
  regionValues,
  USUAL_LEAST_RESOLUTION,
  type QuantityId,
} from '#figures/blocks/quantities';
import { formatSignificant } from '#figures/figures';
import type { Block } from '#figures/report/document';

const HEIGHT_PX = 330;
const KEY = text(
  `Dots are events. An anomaly is against the mean at the same depths. Cells with a resolution under ${USUAL_LEAST_RESOLUTION} are crossed through.`,
  `Los puntos son eventos. La anomalía es respecto a la media a las mismas profundidades. Las celdas con resolución menor que ${USUAL_LEAST_RESOLUTION} van tachadas.`,
);

type Solved = Readonly<{
  model: SolvedBlocks;
  start: readonly Speeds[];
  events: Position[];
  stations: Station[];
}>;

/** Sections where most events lie and, of a model that varies both ways, a depth slice too. */
export function blockSections({ model, start, events, stations }: Solved): Block[] {
  const [columns, rows] = countsOf(model);
  const pair = (axis: Axis, quantities: QuantityId[], ...notes: Text[]): Block[] => {
    const cut = busiestCut(model, axis, events);
    const [from, to] = cut.rangeKm.map((km) => formatSignificant(km, 4));
    const labels = quantities.map((id) => QUANTITIES[id].label);
    const place = joined([words.cuts[axis], words.slab(axis, from, to)]);
    return figure(
      joined([joined([place, ': ', joined(labels), '.'], ''), ...notes], ' '),
      HEIGHT_PX,
      ...quantities.map((quantity) => ({
        kind: 'cut' as const,
        model,
        axis,
        atKm: cut.middleKm,
        quantity,
        values: regionValues(model, start, QUANTITIES[quantity], USUAL_LEAST_RESOLUTION),
        events,
        stations,
      })),
    );
  };
  const section = rows > 1 ? 0 : 1;
  return [
    ...pair(section, ['vp', 'vpAnomaly'], KEY),
    ...pair(section, ['vs', 'vpVs']),
    ...(columns > 1 && rows > 1 ? pair(2, ['vpAnomaly', 'vpResolution']) : []),
  ];
}

function busiestCut(model: SolvedBlocks, axis: Axis, events: readonly Position[]): Cut {
  const edges = edgesOf(model)[axis];
  const counts = edges.slice(1).map(() => 0);
  for (const event of events)
    counts[slabAt(edges, axis === 2 ? event.depthKm : toGridKm(model, event)[axis])]++;
  return new Cut(model, axis, edges[counts.indexOf(Math.max(...counts))]);
}
