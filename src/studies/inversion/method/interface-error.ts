import { cellAt, slabAt } from '#core/block-cells';
import { toGridKm } from '#core/block-model';
import type { Position } from '#core/geodesy';
import type { Origin } from '#core/origin';
import type { SolvedModel } from '#core/solved-model';
import { mean } from '#core/statistics';
import { MAX_INFLATION } from './shared-error';

/**
 * Both are our own, chosen in recovery tests. A jump in Vp of this share counts as a whole
 * interface, and a smaller one in proportion, so that thin layers in a gradient count for little.
 */
const WHOLE_JUMP = 0.03;
/** The bias that an event at an interface brings, as a share of the scatter that it brings. */
const BIAS_AN_EVENT = 0.07;

type Located = Position & Pick<Origin, 'erhKm' | 'erzKm'>;

/** The share of events that lie within one standard error of an interface. */
export function shareAtInterfaces(model: SolvedModel, events: readonly Located[]): number {
  return mean(
    events.map((event) => {
      const [ownKmS, ...aroundKmS] = vpAround(model, event);
      const jump = Math.max(...aroundKmS.map((kmS) => Math.abs(kmS / ownKmS - 1)));
      return Math.min(1, jump / WHOLE_JUMP);
    }),
  );
}

/**
 * What such events multiply the variance from noise by. Their rays differ from one side of the
 * interface to the other, and noise picks the side. Linear equations take that difference for
 * information, which only the other events have. It also leaves a bias that more events do not shrink.
 */
export function interfaceInflation(share: number, eventCount: number): number {
  return Math.min(MAX_INFLATION, 1 / (1 - share) ** 2 + eventCount * (BIAS_AN_EVENT * share) ** 2);
}

/** At the event, and then one error away from it along each axis of the model. */
function vpAround(model: SolvedModel, event: Located): number[] {
  const downKm = event.erzKm ?? 0;
  const depthsKm = [event.depthKm, event.depthKm - downKm, event.depthKm + downKm];
  if ('layers' in model) {
    const topsKm = [...model.layers.map(({ topKm }) => topKm), Infinity];
    return depthsKm.map((km) => model.layers[slabAt(topsKm, km)].vpKmS);
  }
  const [x, y] = toGridKm(model, event);
  const levelKm = (event.erhKm ?? 0) / Math.SQRT2;
  const cells = [
    ...depthsKm.map((km) => cellAt(model, [x, y, km])),
    ...[-levelKm, levelKm].flatMap((km) => [
      cellAt(model, [x + km, y, event.depthKm]),
      cellAt(model, [x, y + km, event.depthKm]),
    ]),
  ];
  return cells.map((cell) => model.regions[model.cells[cell]].vpKmS);
}
