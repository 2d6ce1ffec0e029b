import { damageProblems } from '#campaign/coda-decay/method/damage';
import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import { findEnvelope, type FoundEnvelope } from '../../method/envelope/envelope';
import { problems } from '../../method/messages';
import { mapOf, withInk, type DatedScan, type Warned } from './dated-scan';

export function outlineScan(
  scan: DatedScan & { span: TimeSpan; stepS: number },
): Promise<Warned & FoundEnvelope> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, warnings, hasScale } = mapOf(ink, dpi, scan);
    if (!hasScale) throw new InputError(problems.noScale);
    const found = findEnvelope(ink, map, scan.span, scan.stepS);
    if (found.damage.length > 0) warnings.push(damageProblems.found(found.damage));
    return { ...found, warnings };
  });
}
