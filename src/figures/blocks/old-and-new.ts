import type { Position } from '#core/geodesy';
import { t } from '../look';
import type { Layer } from '../map/layer';
import type { Cut, CutFrame } from './cut';
import { INK, seismicityLayer } from './layers';
import { words } from './messages';

/** The scale of velocities runs from yellow to purple, and has nothing like it. */
const EARLIER = '#10c8ee';

/** The same events as another model placed them, and over them as this one does. */
export function oldAndNewLayers(
  cut: Cut,
  before: readonly Position[],
  after: readonly Position[],
): Layer<CutFrame>[] {
  const sets = [
    [before, words.before, EARLIER],
    [after, words.after, INK],
  ] as const;
  return sets.map(([events, name, fill]) => ({
    ...seismicityLayer(cut, events, name, fill),
    legend: () =>
      events.length > 0
        ? [{ kind: 'line', label: t(name), style: { stroke: fill, widthPx: 3, dashPx: [3, 3] } }]
        : [],
  }));
}
