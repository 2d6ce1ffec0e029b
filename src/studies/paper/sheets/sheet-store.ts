import { responses, responsesId } from '#campaign/records/collections';
import { addSeconds } from '#core/time';
import type { Edit, Reaction } from '#store/campaign';
import { datings, scanKey, sheets, type Dating, type Sheet } from '../collections';
import { carryEnvelope, envelopesOn } from '../envelopes/envelope-store';
import { paperTraceId } from '../method/record/paper-trace';
import { retimed, wasMisdated, wholeDaysUs } from '../method/sheet/retiming';
import { drumInstrument } from '../method/sheet/sheet-log';
import { SheetMap } from '../method/sheet/sheet-map';

type Found = Omit<Dating, 'station' | 'component' | 'recording'>;

export function mapOf({ layout, recording }: Pick<Dating, 'layout' | 'recording'>): SheetMap {
  return new SheetMap(layout, recording);
}

function datingOn(
  { station, recording, log: { component = 'Z' } = {} }: Sheet,
  found: Found,
): Dating {
  return { ...found, station, component, recording };
}

/** Every change of a sheet's constants goes through here, so that its envelopes follow. */
export function putSheet(edit: Edit, sheet: Sheet): void {
  const dating = edit.campaign.find(datings, sheet.id);
  edit.put(sheets, sheet);
  if (dating) putDating(edit, dating);
  else for (const one of envelopesOn(edit.campaign, sheet.id)) carryEnvelope(edit, one, one);
}

/** What was typed for a sheet under the wrong date moves with it, by whole days. */
export function putDating(edit: Edit, found: Found): void {
  const { campaign } = edit;
  const old = campaign.find(datings, found.sheetId);
  let sheet = campaign.get(sheets, found.sheetId);
  const before = old && mapOf(old);
  const daysUs = before ? wholeDaysUs(before, mapOf(datingOn(sheet, found))) : 0;
  if (before && daysUs !== 0) sheet = withChecksMoved(sheet, before, daysUs);
  const dating = datingOn(sheet, found);
  edit.put(sheets, sheet);
  edit.put(datings, dating);
  if (!before) return;
  const map = mapOf(dating);
  for (const envelope of envelopesOn(campaign, sheet.id))
    carryEnvelope(edit, envelope, retimed(envelope, before, map, daysUs));
}

function withChecksMoved(sheet: Sheet, { span }: SheetMap, byUs: number): Sheet {
  const { recording } = sheet;
  const middleUs = (span.fromUs + span.toUs) / 2;
  if (!recording.clockChecks?.some(({ timeUs }) => wasMisdated(timeUs, middleUs, byUs)))
    return sheet;
  const clockChecks = recording.clockChecks.map((check) => ({
    ...check,
    timeUs: check.timeUs + byUs,
  }));
  return { ...sheet, recording: { ...recording, clockChecks } };
}

/** A dating repeats its sheet's constants, and a dated sheet gives its station one epoch of response. */
export const datingsFollowSheets: Reaction = {
  of: [sheets, datings],
  follow(edit, changes) {
    const { campaign } = edit;
    const formerly = new Map(changes(sheets).map(({ id, before }) => [id, before]));
    for (const id of new Set([...formerly.keys(), ...changes(datings).map((one) => one.id)])) {
      const [before, sheet, found] = [
        formerly.get(id),
        campaign.find(sheets, id),
        campaign.find(datings, id),
      ];
      if (before && before.station !== sheet?.station) putEpoch(edit, before, null);
      if (!sheet || !found) continue;
      const dating = datingOn(sheet, found);
      edit.put(datings, dating);
      putEpoch(edit, sheet, dating);
    }
  },
};

/** One for the sheet, since the gain may change with each. With no dating it is taken away. */
function putEpoch(edit: Edit, sheet: Sheet, dating: Dating | null): void {
  const { station } = sheet;
  if (station === null) return;
  const id = responsesId(station);
  const stored = edit.campaign.find(responses, id)?.epochs ?? [];
  const at = stored.findIndex(({ originalId }) => originalId === scanKey(sheet));
  const instrument = dating && drumInstrument(sheet.log ?? {});
  if (!instrument && at < 0) return;
  const epochs = stored.filter((_, index) => index !== at);
  if (instrument) {
    const { span } = mapOf(dating);
    epochs.splice(at < 0 ? epochs.length : at, 0, {
      ...instrument,
      id: paperTraceId(station, dating.component),
      // A stretch may begin a few pixels before the line seems to.
      startUs: addSeconds(span.fromUs, -1),
      endUs: span.toUs,
      originalId: scanKey(sheet),
    });
  }
  if (epochs.length > 0) edit.put(responses, { id, epochs });
  else edit.remove(responses, id);
}
