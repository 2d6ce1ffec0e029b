import type { DamageKind } from '#campaign/coda-decay/method/damage';
import { blindRuns } from '../envelope/marks-in-ribbon';
import type { Swings } from '../envelope/swings';
import { runsWhere, type Run } from '../geometry/series';
import type { SheetMap } from '../sheet/sheet-map';
import { leaveOutForeignInk } from './foreign-ink';
import { findRidges } from './ridges';
import { findStops } from './stops';
import { findStrayInk, looksWritten } from './stray-ink';
import { surroundingsOf } from './surroundings';
import { findDimming, findPaleTips, findSwellings } from './veils';

/** Signs of damage this close together are of one blot. */
const BRIDGE_MM = 3;
/** A blot goes on beyond its last sign, by this share of its width and at most this far. */
const [MARGIN_SHARE, MOST_MARGIN_MM] = [0.25, 1];
/** A letter that joins the swings passes for one of them, so a word may go on by half a letter more. */
const WORD_MARGIN_MM = 1;

export type DamagedRun = Run & Readonly<{ kind: DamageKind }>;

/** All that makes the swings other than the ground's. Ink that is plainly foreign is cut from them. */
export function findDamage(swings: Swings, map: SheetMap): DamagedRun[] {
  const { ribbon, cellsPerMm } = swings;
  const swollen = findSwellings(swings);
  const pale = findPaleTips(swings);
  const cut = leaveOutForeignInk(swings);
  const around = surroundingsOf(swings, map);
  const { isStray, touches } = findStrayInk(swings, around);
  const veils = [...swollen, ...findDimming(swings, around, map)];
  const ridges = findRidges(swings, around);

  const isSpoilt = new Uint8Array(ribbon.columns);
  for (const { first, end } of [...ridges, ...veils, ...pale, ...cut, ...touches])
    isSpoilt.fill(1, first, end);
  const kindOf = (blot: Run): DamageKind => {
    const shows = (signs: readonly Run[]): boolean =>
      signs.some(({ first, end }) => first < blot.end && end > blot.first);
    if (shows(ridges)) return 'fingerprint';
    if (shows(veils)) return 'tape';
    if (looksWritten(swings, isStray, blot)) return 'handwriting';
    return shows([...cut, ...touches]) ? 'crossed' : 'faint';
  };
  const blots = runsWhere(ribbon.columns, (at) => isSpoilt[at] === 1, BRIDGE_MM * cellsPerMm).map(
    (blot) => {
      const margin = Math.min(MARGIN_SHARE * (blot.end - blot.first), MOST_MARGIN_MM * cellsPerMm);
      const kind = kindOf(blot);
      const by = margin + (kind === 'handwriting' ? WORD_MARGIN_MM * cellsPerMm : 0);
      return { first: blot.first - by, end: blot.end + by, kind };
    },
  );
  const named = (kind: DamageKind, runs: readonly Run[]): DamagedRun[] =>
    runs.map((run) => ({ ...run, kind }));
  return [
    ...named('unseen', swings.unseen),
    ...named('clipped', findStops(swings, isSpoilt)),
    ...blots,
    ...named('mark', blindRuns(ribbon, map)),
    ...named('faint', swings.unsure),
  ];
}
