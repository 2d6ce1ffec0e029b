import type { AnyResults } from '#campaign/event-records/measurement';
import { records } from '#campaign/records/collections';
import { sensorId } from '#core/trace';
import type { Edit } from '#store/campaign';
import type { Collection } from '#store/collection';
import { datings, sheets, tracings } from '#studies/paper/collections';
import { highestPaperHz } from '#studies/paper/method/record/paper-band';
import { paperOf } from '#studies/paper/method/record/traced-record';

/** A traced record of format 1 holds no mask, and takes that of its tracing. */
export function maskTracedRecords(edit: Edit): void {
  const { campaign } = edit;
  for (const tracing of campaign.all(tracings)) {
    const record = campaign.find(records, tracing.recordId);
    if (!record || record.channels.some(({ details }) => details?.paper)) continue;
    const [sheet, dating] = [
      campaign.find(sheets, tracing.sheetId),
      campaign.find(datings, tracing.sheetId),
    ];
    const paper = paperOf(
      tracing,
      dating ? highestPaperHz(dating.layout, sheet?.log?.highCutHz) : null,
    );
    const channels = record.channels.map((one) => ({ ...one, details: { ...one.details, paper } }));
    edit.put(records, { ...record, channels });
  }
}

/** Results of format 1 do not say which of them come from paper. */
export function labelPaperResults(
  edit: Edit,
  collection: Collection<AnyResults>,
  ids: readonly string[],
): void {
  if (ids.length === 0) return;
  const traced = edit.campaign.all(records).filter(({ kind }) => kind === 'paper');
  const sensors = new Set(traced.map(({ channels }) => sensorId(channels[0].id)));
  for (const results of ids.map((id) => edit.campaign.get(collection, id))) {
    const labelled = results.records.map((one) =>
      sensors.has(one.sensor) ? { ...one, isPaper: true } : one,
    );
    edit.put(collection, { ...results, records: labelled });
  }
}
