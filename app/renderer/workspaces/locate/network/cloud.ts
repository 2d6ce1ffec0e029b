import { verbatim, type Text } from '#core/text';
import type { Position } from '#figures/plot-content';
import type { Series } from '#page/plots/index';
import { colours, selection } from '#page/state/index';

type Speck = Position & Readonly<{ eventId: string; station: string }>;

/** Thousands of readings, each of which leads to its event. */
export function cloud(label: Text, colour: string, specks: readonly Speck[]): Series {
  const points = specks.map(({ x, y, eventId, station }) => ({
    x,
    y,
    key: eventId,
    label: `${station}, ${eventId}`,
  }));
  return { label, kind: 'scatter', size: 1, colour, points };
}

/** Those of the chosen station, to lie over the rest. */
export function chosenOf(specks: readonly Speck[]): Series[] {
  const own = specks.filter(({ station }) => station === selection.stationCode);
  return own.length > 0 ? [cloud(verbatim(own[0].station), colours().text, own)] : [];
}
