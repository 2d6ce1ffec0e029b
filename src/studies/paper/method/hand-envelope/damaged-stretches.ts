import { z } from 'zod';
import { DAMAGE_KINDS, type DamageKind } from '#campaign/coda-decay/method/damage';

/** A stretch that ends with a step may run this share into the next one, if S is nudged. */
const SLIVER = 0.1;

/** In seconds after the earlier minute mark, so it stays on the paper when the sheet is dated anew. */
export const damagedStretchSchema = z.object({
  fromS: z.number(),
  toS: z.number(),
  kind: z.enum(DAMAGE_KINDS),
});
export type DamagedStretch = z.infer<typeof damagedStretchSchema>;

/** The field that marks the row of a step, if a stretch reaches into that step. */
export function damageAt(
  stretches: readonly DamagedStretch[],
  timeS: number,
  stepS: number,
): { damage?: DamageKind } {
  const reachS = (0.5 - SLIVER) * stepS;
  const found = stretches.find(({ fromS, toS }) => fromS < timeS + reachS && toS > timeS - reachS);
  return found ? { damage: found.kind } : {};
}

/** What is left of the stretches once the time between `fromS` and `toS` is taken as sound. */
export function withoutDamage(
  stretches: readonly DamagedStretch[],
  { fromS, toS }: Omit<DamagedStretch, 'kind'>,
): DamagedStretch[] {
  return stretches
    .flatMap((one) => [
      { ...one, toS: Math.min(one.toS, fromS) },
      { ...one, fromS: Math.max(one.fromS, toS) },
    ])
    .filter((one) => one.toS - one.fromS > SLIVER * Math.min(1, toS - fromS));
}

/** In order of time. The new stretch joins any of its kind that it touches. */
export function withDamage(
  stretches: readonly DamagedStretch[],
  added: DamagedStretch,
): DamagedStretch[] {
  const slackS = SLIVER * Math.min(1, added.toS - added.fromS);
  const isJoined = ({ fromS, toS, kind }: DamagedStretch): boolean =>
    kind === added.kind && fromS <= added.toS + slackS && toS >= added.fromS - slackS;
  const joined = [added, ...stretches.filter(isJoined)];
  const whole = {
    fromS: Math.min(...joined.map(({ fromS }) => fromS)),
    toS: Math.max(...joined.map(({ toS }) => toS)),
    kind: added.kind,
  };
  return [...withoutDamage(stretches, whole), whole].sort((one, other) => one.fromS - other.fromS);
}
