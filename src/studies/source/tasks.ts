import { measureEach, type StoredRecord } from '#campaign/event-records/load-record';
import type { InboxFile } from '#campaign/inbox';
import type { Outcome, Problem } from '#core/problem';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import { readSpectraTable } from './formats/spectra-table';
import type { BruneModel } from './method/brune-fit';
import { measureSource, type RecordSource } from './method/measure';
import type { Attenuation, OwnWindow, SourceSettings } from './method/settings';

type Item = StoredRecord &
  Readonly<{
    attenuation: Attenuation | null;
    byHand: Record<string, BruneModel | null>;
    leftOutIds?: string[];
    window?: OwnWindow;
  }>;
type Batch = Readonly<{ items: readonly Item[]; settings: SourceSettings }>;

export function measureStored({ items, settings }: Batch): Promise<Outcome<RecordSource>[]> {
  return measureEach(items, (record, { request, attenuation, byHand, leftOutIds, window }) =>
    measureSource(
      record,
      request.responses,
      attenuation,
      { ...settings, ...window },
      byHand,
      leftOutIds,
    ),
  );
}

export async function readListed({ file, choices }: { file: InboxFile; choices: ReadChoices }) {
  const warnings: Problem[] = [];
  const warn = (found: Problem): void => void warnings.push(found);
  return { rows: await readSpectraTable(await loadSource(file), { ...choices, warn }), warnings };
}
