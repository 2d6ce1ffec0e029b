import type { Campaign, Edit } from '#campaign/campaign';
import { originals } from '#campaign/collections';
import { originalPath } from '#campaign/originals';
import { tracings, type StoredTracing } from '#campaign/paper';
import { hashText } from '#campaign/records';
import { records, waveformFiles, type WaveformRecord } from '#campaign/waveforms';
import { sampleTimeUs } from '#core/trace';
import { PROGRAM_VERSION } from '#core/version';
import { paperTrace } from '#methods/digitize/paper-trace';
import { highestPaperHz } from '#methods/digitize/record/paper-band';
import {
  paperOf,
  type TracedRecord,
  type TracingNotes,
} from '#methods/digitize/record/traced-record';
import type { Mend } from '#methods/records/mends';
import type { Context } from '../command';
import { stemOf } from '../paper/sheet-names';
import { withPaper } from '../records/older-paper';
import { keepTraces, putTraces } from '../records/store';
import { requireUnchanged, type DatedSheet } from './dated-sheet';
import { actions } from './messages';

/** Stores a tracing with its waveform record, in place of any that it had. */
export async function saveTracing(
  context: Context,
  { sheet, dating, map, inputs }: DatedSheet,
  { notes, deflections }: TracedRecord,
  about: Pick<StoredTracing, 'eventId' | 'isWhole'> & { id?: string },
): Promise<{ id: string }> {
  const { campaign, pool, signal } = context;
  const { eventId, isWhole } = about;
  const own = about.id === undefined ? {} : campaign.stamp(tracings, about.id);
  const name = `${stemOf(sheet.name)}-tracing-${about.id ?? campaign.nextId(tracings)}.mseed3`;
  const trace = paperTrace(
    { ...deflections, deflectionMm: deflections.samples },
    dating.station ?? '',
    dating.component,
    paperOf(notes, highestPaperHz(dating.layout, sheet.log?.highCutHz)),
  );
  const kept = await keepTraces(context, name, [trace]);
  // With an index, a method reads only its own window of a day's samples.
  const file = { ...kept.original, path: originalPath(campaign, kept.original.id) };
  const { ranges } = await pool.run('waveforms', 'indexFile', file, { signal });
  requireUnchanged(context, { ...inputs, ...own });
  const { id = campaign.nextId(tracings) } = about;
  campaign.change(actions.trace, (edit) => {
    dropWaveform(edit, id);
    const [record] = putTraces(
      edit,
      { ...kept, ranges },
      { eventId: eventId ?? undefined, inputs },
    );
    edit.put(tracings, {
      ...notes,
      id,
      sheetId: sheet.id,
      eventId,
      isWhole,
      recordId: record.id,
      ends: [map.pixelAt(notes.fromUs), map.pixelAt(notes.toUs)],
      programVersion: PROGRAM_VERSION,
      inputs,
    });
  });
  return { id };
}

/** The changed samples lie on top of the record's file, so a click does not write a day again. */
export function saveCorrection(
  campaign: Campaign,
  tracing: StoredTracing,
  notes: TracingNotes,
  changed?: Omit<Mend, 'channel'>,
): void {
  const old = withPaper(campaign, campaign.get(records, tracing.recordId));
  const [channel] = old.channels;
  const redrawn = changed
    ? withRedrawn(old, { ...changed, channel: channel.storedId })
    : old.redrawn;
  const paper = paperOf(notes, channel.details?.paper?.highestHz ?? null);
  const record: WaveformRecord = {
    ...old,
    // An id stands for the same samples in every campaign.
    id: `${old.originalId.slice(0, 12)}-${hashText(JSON.stringify([redrawn, paper]))}`,
    channels: [{ ...channel, details: { ...channel.details, paper } }],
    redrawn,
  };
  campaign.change(actions.editTracing, (edit) => {
    edit.put(records, record);
    if (record.id !== old.id) dropWaveform(edit, tracing.id);
    edit.put(tracings, { ...tracing, ...notes, recordId: record.id, points: undefined });
  });
}

export function removeTracing(edit: Edit, id: string): void {
  dropWaveform(edit, id);
  edit.remove(tracings, id);
}

/** Leaves out the earlier corrections that the latest covers. */
function withRedrawn({ redrawn = [], channels }: WaveformRecord, latest: Mend): Mend[] {
  const endUs = ({ timeUs, values }: Mend): number =>
    sampleTimeUs({ ...channels[0], startUs: timeUs }, values.length);
  const showing = redrawn.filter(
    (mend) => mend.timeUs < latest.timeUs || endUs(mend) > endUs(latest),
  );
  return [...showing, latest];
}

/** Two tracings with the same samples share one record, and corrected ones share its file. */
function dropWaveform(edit: Edit, id: string): void {
  const { campaign } = edit;
  const all = campaign.all(tracings);
  const recordId = all.find((one) => one.id === id)?.recordId;
  const record = recordId && campaign.find(records, recordId);
  if (!record || all.some((one) => one.id !== id && one.recordId === recordId)) return;
  edit.remove(records, record.id);
  if (campaign.all(records, record.originalId.slice(0, 12)).length > 0) return;
  for (const held of [waveformFiles, originals]) edit.remove(held, record.originalId);
}
