import { models, originSets } from '#campaign/collections';
import { reviewedSetName } from '#campaign/location/messages';
import { joinTexts, verbatim, type Text } from '#core/text';
import type { Campaign } from '#store/campaign';
import type { Collection, Subject } from '#store/collection';
import type { Conflict } from '#store/merge/decisions';
import type { Difference } from '#store/merge/differences';
import { recordIn, type MergePlan } from '#store/merge/plan';
import { FIELD_NAMES, SETTINGS_NAMES, VALUE_NAMES } from './field-names';

export type Row = Readonly<{ label: Text; ours: Text | null; theirs: Text | null }>;

/** A conflict in the user's words. `others` counts the inner values that differ, and have no row. */
export type WordedConflict = Conflict & Readonly<{ title: Text; rows: Row[]; others: number }>;

/** What users type is shown as it is, even if it reads "up". */
const FREE_TEXT = /\b(?:name|notes?|description|types?|extra|cells|code|id)\b/;
/** Keys that users or files chose: codes, channels, columns and kinds of magnitude. */
const HOLDS_OWN_KEYS = new Set(['extra', 'magnitudes', 'gains', 'spectra', 'sensors']);

export function worded(plan: MergePlan, ours: Campaign): WordedConflict[] {
  const named = plan.writes.filter(({ name }) => name === models.name || name === originSets.name);
  const find = <Value>(collection: Collection<Value>, id: string): Value | null | undefined => {
    const write = named.find((one) => one.name === collection.name && one.id === id);
    return ours.shared(collection, id) ?? (write && recordIn<Value>(write));
  };
  const valueOf = (field: string, value: string | null): Text | null => {
    if (value === null) return null;
    if (field === 'modelId') return verbatim(find(models, value)?.name ?? value);
    const set = field === 'setId' ? find(originSets, value) : undefined;
    if (set)
      return !set.name && set.method ? reviewedSetName(set.method.model.name) : verbatim(set.name);
    return (!FREE_TEXT.test(field) && VALUE_NAMES.get(value)) || verbatim(value);
  };
  return plan.conflicts.map((conflict) => {
    const { part, differences, unlisted } = conflict;
    const rows = differences.flatMap(({ field, ours: own, theirs }: Difference) => {
      const label = labelOf(field.slice(part?.length).trim());
      return label ? { label, ours: valueOf(field, own), theirs: valueOf(field, theirs) } : [];
    });
    const about = titleOf(conflict);
    const words = part?.split(' ').map((word) => VALUE_NAMES.get(word) ?? verbatim(word));
    const title = words ? joinTexts([about, joinTexts(words)], ': ') : about;
    return { ...conflict, title, rows, others: unlisted + differences.length - rows.length };
  });
}

function titleOf({ kind, name }: Subject): Text {
  if (!name) return kind;
  // Not "Zone Zone 3".
  if (Object.values(kind).some((word) => name.startsWith(`${word} `))) return verbatim(name);
  const workspace = kind.en === 'Settings' && SETTINGS_NAMES.get(name);
  return workspace ? joinTexts([kind, workspace], ': ') : joinTexts([kind, verbatim(name)]);
}

/** "layers 1 vpKmS" is "Layer 2, Vp (km/s)". Null for a value that no user sees by itself. */
function labelOf(field: string): Text | null {
  const keys = field.split(' ');
  const parts: Text[] = [];
  let isNamed = false;
  for (const [at, key] of keys.entries()) {
    const isOwn = HOLDS_OWN_KEYS.has(keys[at - 1]) || keys.slice(0, at).includes('extra');
    const name = isOwn ? undefined : FIELD_NAMES.get(key);
    if (name) parts.push(name);
    else if (isOwn || (/^\d+$/.test(key) && isNamed))
      parts.push(joinTexts([parts.pop()!, verbatim(isOwn ? key : String(Number(key) + 1))]));
    else if (key.includes('.')) parts.push(verbatim(key));
    isNamed = !!name || isOwn || (/^\d+$/.test(key) && isNamed);
  }
  return isNamed ? joinTexts(parts, ', ') : null;
}
