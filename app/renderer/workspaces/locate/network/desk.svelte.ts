import type { Point } from '#figures/plot-content';
import { live } from '#page/api/live.svelte';
import { kept, selection } from '#page/state/index';
import { shown } from '../shown.svelte';

export const PARTS = ['station', 'times', 'magnitudes'] as const;

/** What the list, the plots and the inspector of Network share. It asks nothing while it is hidden. */
export class NetworkDesk {
  readonly part = kept<(typeof PARTS)[number]>('network.part', 'station');
  readonly fitTo = kept<'ML' | 'Mw'>('network.fitTo', 'ML');
  readonly holdsDistanceTerm = kept('network.holdsDistanceTerm', false);
  readonly fromKm = kept<number | null>('network.fromKm', null);
  readonly toKm = kept<number | null>('network.toKm', null);
  readonly reducingKmS = kept<number | null>('network.reducingKmS', null);

  readonly overview = live('network.stations', () =>
    shown.view === 'network' ? { code: selection.stationCode } : null,
  );
  readonly fit = live('magnitudes.fitDuration', () =>
    shown.view === 'network' && this.part.value === 'magnitudes'
      ? { to: this.fitTo.value, holdsDistanceTerm: this.holdsDistanceTerm.value }
      : null,
  );
}

/** For a point whose key is its event's id. */
export function openEvent({ key }: Point, station?: string): void {
  if (key === undefined) return;
  selection.eventId = String(key);
  selection.stationCode = station ?? selection.stationCode;
  shown.view = 'event';
}
