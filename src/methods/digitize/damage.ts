import type { DamageKind } from '../coda/damage';
import { kindOfBlot } from './blot-kinds';
import { leaveOutForeignInk } from './foreign-ink';
import { blindRuns } from './marks-in-ribbon';
import { runsWhere, type Run } from './series';
import type { SheetMap } from './sheet-map';
import { findStops } from './stops';
import { findStrayInk } from './stray-ink';
import { surroundingsOf } from './surroundings';
import type { Swings } from './swings';
import { findDimming, findSwellings } from './veils';

/** Signs of damage this close together are of one blot. */
const BRIDGE_MM = 3;
/** A blot goes on beyond its last sign, by this share of its width and at most this far. */
const [MARGIN_SHARE, MOST_MARGIN_MM] = [0.25, 1];

export type DamagedRun = Run & Readonly<{ kind: DamageKind }>;

/** All that makes the swings other than the ground's. Ink that is plainly foreign is cut from them. */
export function findDamage(swings: Swings, map: SheetMap): DamagedRun[] {
  const { ribbon, cellsPerMm } = swings;
  const swollen = findSwellings(swings);
  const cut = leaveOutForeignInk(swings);
  const around = surroundingsOf(swings, map);
  const { isStray, touches } = findStrayInk(swings, around);
  const veils = [...swollen, ...findDimming(swings, around)];

  const isSpoilt = new Uint8Array(ribbon.columns);
  for (const { first, end } of [...veils, ...cut, ...touches]) isSpoilt.fill(1, first, end);
  const blots = runsWhere(ribbon.columns, (at) => isSpoilt[at] === 1, BRIDGE_MM * cellsPerMm).map(
    (run) => {
      const isVeiled = veils.some(({ first, end }) => first < run.end && end > run.first);
      const margin = Math.min(MARGIN_SHARE * (run.end - run.first), MOST_MARGIN_MM * cellsPerMm);
      const kind = kindOfBlot(swings, around, run, { isStray, isVeiled });
      return { first: run.first - margin, end: run.end + margin, kind };
    },
  );
  const named = (kind: DamageKind, runs: readonly Run[]): DamagedRun[] =>
    runs.map((run) => ({ ...run, kind }));
  return [
    ...named('clipped', findStops(ribbon, swings.heights, isSpoilt)),
    ...blots,
    ...named('mark', blindRuns(ribbon, map)),
    ...named('faint', swings.unsure),
  ];
}
