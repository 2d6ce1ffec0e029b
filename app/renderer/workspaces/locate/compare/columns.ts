import type { CommandResult } from '#commands/index';
import { verbatim } from '#core/text';
import { words } from '#page/messages/locate/compare';

export type EventShift = CommandResult<'origins.compare'>['shifts'][number];

/** What can be listed and counted of a shift. `id` heads its column in a saved table. */
export const QUANTITIES = [
  { id: 'shift_km', field: 'distanceKm', label: words.shift, unit: 'km', decimals: 2 },
  { id: 'azimuth_deg', field: 'azimuthDeg', label: words.towards, unit: '°', decimals: 0 },
  { id: 'depth_change_km', field: 'depthKm', label: words.depthChange, unit: 'km', decimals: 2 },
  { id: 'time_change_s', field: 'timeS', label: words.timeChange, unit: 's', decimals: 2 },
  { id: 'rms_change_s', field: 'rmsS', label: verbatim('Δ RMS'), unit: 's', decimals: 3 },
  { id: 'erh_change_km', field: 'erhKm', label: verbatim('Δ ERH'), unit: 'km', decimals: 2 },
  { id: 'erz_change_km', field: 'erzKm', label: verbatim('Δ ERZ'), unit: 'km', decimals: 2 },
] as const;
