import type { Magnitudes } from '#core/event';
import { groupBy } from '#core/lists';
import { UNUSED_WEIGHT_CODE, type Phase, type Reading } from '#core/reading';
import { clamp } from '#core/statistics';

/** The key of a reading's `extra` that keeps a name such as Pn or PKiKP. */
const PHASE_NAME = 'phase_name';

/** Case matters here: Sp converts at the Moho, while sP and SP reflect from the surface. */
function phaseOf(name: string): Phase {
  if (/^[Pp]([gGnNbB*1])?$/.test(name)) return 'P';
  if (/^[Ss]([gGnNbB*1])?$/.test(name)) return 'S';
  if (name === 'Sp') return 'Sp';
  if (/^(END|coda)$/i.test(name)) return 'coda';
  return /^I?AML$/i.test(name) ? 'amplitude' : 'other';
}

const USUAL_NAMES = { P: 'P', S: 'S', Sp: 'Sp', coda: 'END', amplitude: 'IAML', other: '' };

/** A reading of a phase as bulletins name it. */
export function namedReading(station: string, name: string, timeUs: number): Reading {
  const phase = phaseOf(name);
  const isUsual = name === USUAL_NAMES[phase] || phase === 'coda' || phase === 'amplitude';
  return {
    station,
    phase,
    timeUs,
    weightCode: 0,
    ...(!isUsual && { extra: { [PHASE_NAME]: name } }),
  };
}

/** The name that the reading came with, unless its phase has been changed since. */
export function nameOf({ phase, extra }: Reading): string {
  const given = extra?.[PHASE_NAME];
  return given !== undefined && phaseOf(given) === phase ? given : USUAL_NAMES[phase];
}

/** Of Pn and Pg at one station, or Sn and Sg, only the earlier is a first arrival. Gives how many. */
export function switchOffOvertaken(readings: readonly Reading[]): number {
  const timed = readings.filter(
    (one) => (one.phase === 'P' || one.phase === 'S') && codeInUse(one) < UNUSED_WEIGHT_CODE,
  );
  if (!timed.some(({ extra }) => extra?.[PHASE_NAME])) return 0;
  const overtaken = [...groupBy(timed, ({ station, phase }) => phase + station).values()].flatMap(
    (group) => {
      const [first, ...later] = group.sort((one, other) => one.timeUs - other.timeUs);
      return later.filter((one) => nameOf(one) !== nameOf(first));
    },
  );
  for (const reading of overtaken) reading.isExcluded = true;
  return overtaken.length;
}

export function codeInUse({ isExcluded, weightCode }: Reading): number {
  return isExcluded ? UNUSED_WEIGHT_CODE : weightCode;
}

/** HYPO71's codes 0 to 4 weigh 1, ¾, ½, ¼ and nothing. */
export function weightOfCode(code: number): number {
  return 1 - code / UNUSED_WEIGHT_CODE;
}

/** The nearest code, except that a reading with any weight at all stays in use. */
export function codeOfWeight(weight: number): number {
  if (weight <= 0) return UNUSED_WEIGHT_CODE;
  return clamp(Math.round(UNUSED_WEIGHT_CODE * (1 - weight)), 0, UNUSED_WEIGHT_CODE - 1) + 0;
}

export function onsetOf(letter: string): Reading['onset'] {
  return /^i$/i.test(letter) ? 'impulsive' : /^e$/i.test(letter) ? 'emergent' : undefined;
}

export function polarityOf(letter: string): Reading['polarity'] {
  return /^[cu+]$/i.test(letter) ? 'up' : /^[d-]$/i.test(letter) ? 'down' : undefined;
}

export type ChannelCodes = Readonly<{ network: string; location: string; channel: string }>;

export function channelCodes({ channel: id = '' }: Reading): ChannelCodes {
  const parts = id.split('.');
  if (parts.length < 4) return { network: '', location: '', channel: parts[parts.length - 1] };
  return { network: parts[0], location: parts[parts.length - 2], channel: parts[parts.length - 1] };
}

/** NET.STA.LOC.CHA, or nothing if the file names neither network nor channel. */
export function channelId(station: string, codes: ChannelCodes): string | undefined {
  const { network, location, channel } = codes;
  if (!network && !channel) return undefined;
  return [network, station, location === '--' ? '' : location, channel].join('.');
}

/** The first of each scale is kept. mb, Ms and the rest share the unnamed one. */
export function addMagnitude(magnitudes: Magnitudes, type: string, value: number): void {
  const scale = /^m?w/i.test(type)
    ? 'Mw'
    : /^m?l/i.test(type)
      ? 'ML'
      : /^m?[cd]$/i.test(type)
        ? 'Mc'
        : 'M';
  magnitudes[scale] ??= value;
}
