import type { Context } from '#campaign/command';
import { records, type WaveformRecord } from '#campaign/records/collections';
import type { Mend } from '#campaign/records/method/mends';
import { keepTraces, putTraces } from '#campaign/records/store';
import { guardInputs } from '#campaign/result-kind';
import { waveformTasks } from '#campaign/task-areas';
import { sampleTimeUs } from '#core/trace';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign } from '#store/campaign';
import { originalPath } from '#store/originals';
import { hashText } from '#store/records';
import { tracings, type StoredTracing } from '../collections';
import type { DatedSheet } from '../dating/dated-sheet';
import { actions, problems } from '../digitizing-messages';
import { highestPaperHz } from '../method/record/paper-band';
import { paperTrace } from '../method/record/paper-trace';
import { paperOf, type TracedRecord, type TracingNotes } from '../method/record/traced-record';
import { stemOf } from '../sheets/sheet-names';

/** Stores a tracing with its waveform record, in place of any that it had. */
export async function saveTracing(
  context: Context,
  { sheet, dating, map, inputs, requireUnchanged }: DatedSheet,
  { notes, deflections }: TracedRecord,
  about: Pick<StoredTracing, 'eventId' | 'isWhole'> & { id?: string },
): Promise<{ id: string }> {
  const { campaign, pool, signal } = context;
  const { eventId, isWhole } = about;
  const requireSame = guardTracing(campaign, about.id);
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
  const { ranges } = await pool.run(waveformTasks, 'indexFile', file, { signal });
  return campaign.change(actions.trace, (edit) => {
    requireUnchanged();
    requireSame();
    const { id = campaign.nextId(tracings) } = about;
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
    return { id };
  });
}

export function guardTracing(campaign: Campaign, id?: string): () => void {
  return guardInputs(
    () => id !== undefined && campaign.find(tracings, id),
    problems.changedMeanwhile,
  );
}

/** The changed samples lie on top of the record's file, so a click does not write a day again. */
export function saveCorrection(
  campaign: Campaign,
  tracing: StoredTracing,
  notes: TracingNotes,
  changed?: Omit<Mend, 'channel'>,
): void {
  const old = campaign.get(records, tracing.recordId);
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

    edit.put(tracings, { ...tracing, ...notes, recordId: record.id, points: undefined });
  });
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
