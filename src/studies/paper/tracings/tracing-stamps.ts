import { records } from '#campaign/records/collections';
import { atStation } from '#campaign/records/pick-clocks';
import { isStale } from '#campaign/result-kind';
import { tiesTo } from '#campaign/stored-reading';
import type { Reaction, Stamped } from '#store/campaign';
import { originals } from '#store/originals';
import { stampOf, type Inputs } from '#store/stamps';
import {
  datings,
  sheets,
  tracings,
  type Dating,
  type Sheet,
  type StoredTracing,
} from '../collections';

/** All that a tracing takes from its sheet besides the pixels, which never change. */
export function tracingStamp({ log }: Sheet, { layout, recording, component }: Dating): Inputs {
  return stampOf({ sheet: [layout, recording, component, log?.highCutHz] });
}

/** A stale tracing is in the times and scale that its sheet no longer has, or has lost its record. */
export const stampedTracings: Stamped<StoredTracing> = {
  collection: tracings,
  stampNow(campaign, { sheetId, recordId }) {
    const [sheet, dating] = [campaign.shared(sheets, sheetId), campaign.shared(datings, sheetId)];
    return sheet && dating && campaign.has(records, recordId) ? tracingStamp(sheet, dating) : null;
  },
};

/** A traced record is at its sheet's station, and is as stale as its tracing. */
export const tracedRecordsFollowSheets: Reaction = {
  of: [sheets, datings, tracings],
  follow(edit, changes) {
    const { campaign } = edit;
    const sheetIds = new Set([
      ...[...changes(sheets), ...changes(datings)].map(({ id }) => id),
      ...changes(tracings).flatMap(({ after }) => after?.sheetId ?? []),
    ]);
    const moved = new Set(
      changes(sheets).flatMap(({ id, before, after }) =>
        before && before.station !== after?.station ? id : [],
      ),
    );
    for (const id of campaign.mentioning(tracings, tiesTo('sheetId', sheetIds))) {
      const tracing = campaign.get(tracings, id);
      const record = sheetIds.has(tracing.sheetId) && campaign.find(records, tracing.recordId);
      if (!record) continue;
      const station = moved.has(tracing.sheetId) && campaign.find(sheets, tracing.sheetId)?.station;
      edit.put(records, {
        ...(station ? atStation(record, station) : record),
        isStale: isStale(campaign, stampedTracings, tracing) || undefined,
      });
    }
  },
};

/** Two tracings with the same samples share one record, and corrected ones share its file. */
export const tracedRecordsGoWithTracings: Reaction = {
  of: [tracings],
  follow(edit, changes) {
    const { campaign } = edit;
    for (const { before, after } of changes(tracings)) {
      const record =
        before && before.recordId !== after?.recordId && campaign.find(records, before.recordId);
      if (!record || campaign.mentioning(tracings, tiesTo('recordId', [record.id])).length > 0)
        continue;
      edit.remove(records, record.id);
      if (campaign.all(records, record.originalId.slice(0, 12)).length === 0)
        edit.remove(originals, record.originalId);
    }
  },
};
