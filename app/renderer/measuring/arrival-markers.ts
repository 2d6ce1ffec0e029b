import type { Arrivals } from '#campaign/event-records/method/arrivals';
import type { Marker } from '../plots/waveform/index';
import { colours } from '../state/index';

/** P and S, dashed where they are predicted. */
export function arrivalMarkers({ pUs, sUs, isPPicked, isSPicked }: Arrivals): Marker[] {
  const { p, s } = colours();
  return [
    { id: 'P', label: 'P', timeUs: pUs, colour: p, kind: isPPicked ? 'pick' : 'predicted' },
    { id: 'S', label: 'S', timeUs: sUs, colour: s, kind: isSPicked ? 'pick' : 'predicted' },
  ];
}
