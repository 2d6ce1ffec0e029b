import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { common } from '../../messages/common';
import { colours, t } from '../../state/index';
import type { Marker } from './lanes';

const ONSETS = { impulsive: 'i', emergent: 'e' };
const POLARITIES = { up: '↑', down: '↓' };

/** A reading as on a phase card: onset, phase, first motion and weight code, such as iP↑0. */
export function readingMarker(id: string, reading: Reading, isSelected = false): Marker {
  const { phase, timeUs, weightCode, onset, polarity, uncertaintyS, isExcluded } = reading;
  const { p, s, good, muted, series } = colours();
  const arrival = [
    onset && ONSETS[onset],
    phase === 'other' ? (reading.extra?.phase_name ?? '') : phase,
    polarity ? POLARITIES[polarity] : ' ',
    weightCode,
  ];
  const amplitude = reading.isStale ? `A (${t(common.stale).toLowerCase()})` : 'A';
  return {
    id,
    timeUs,
    label: phase === 'amplitude' ? amplitude : phase === 'coda' ? phase : arrival.join(''),
    colour: { P: p, S: s, Sp: series[4], coda: muted, amplitude: good, other: muted }[phase],
    uncertaintyS,
    isSelected,
    isMuted: isExcluded || reading.isStale || weightCode === UNUSED_WEIGHT_CODE,
  };
}
