import { parse } from 'node:path';
import type { Edit } from '#campaign/campaign';
import { originals } from '#campaign/collections';
import { tracings, type StoredTracing } from '#campaign/paper';
import { records } from '#campaign/waveforms';
import type { Text } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import { paperTrace } from '#methods/digitize/paper-trace';
import { resample, type Tracing } from '#methods/digitize/trace';
import type { Context } from '../command';
import { keepTraces, putTraces } from '../records/store';
import { requireUnchanged, type DatedSheet } from './dated-sheet';

/** Stores a tracing with its waveform record, in place of any that it had. */
export async function saveTracing(
  context: Context,
  label: Text,
  { sheet, dating, map, inputs }: Omit<DatedSheet, 'scan'>,
  tracing: Tracing & Readonly<{ id?: string; eventId: string | null }>,
): Promise<{ id: string }> {
  const { campaign } = context;
  const own = tracing.id === undefined ? {} : campaign.stamp(tracings, tracing.id);
  const { id = campaign.nextId(tracings), eventId, fromUs, toUs } = tracing;
  const trace = paperTrace(resample(tracing, map), dating.station ?? '', dating.component);
  const kept = await keepTraces(context, `${parse(sheet.name).name}-tracing-${id}.mseed3`, [trace]);
  requireUnchanged(context, { ...inputs, ...own });
  campaign.change(label, (edit) => {
    dropWaveform(edit, id);
    const [record] = putTraces(edit, kept, {
      kind: 'paper',
      eventId: eventId ?? undefined,
      inputs,
    });
    edit.put(tracings, {
      ...tracing,
      id,
      sheetId: sheet.id,
      recordId: record.id,
      ends: [map.pixelAt(fromUs), map.pixelAt(toUs)],
      programVersion: PROGRAM_VERSION,
      inputs,
    } satisfies StoredTracing);
  });
  return { id };
}

export function removeTracing(edit: Edit, id: string): void {
  dropWaveform(edit, id);
  edit.remove(tracings, id);
}

/** Two tracings with the same samples share one record. */
function dropWaveform(edit: Edit, id: string): void {
  const all = edit.campaign.all(tracings);
  const recordId = all.find((one) => one.id === id)?.recordId;
  const record = recordId && edit.campaign.find(records, recordId);
  if (!record || all.some((one) => one.id !== id && one.recordId === recordId)) return;
  edit.remove(records, record.id);
  edit.remove(originals, record.originalId);
}
