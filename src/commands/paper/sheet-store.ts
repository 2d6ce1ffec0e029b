import type { Campaign, Edit } from '#campaign/campaign';
import { readingsOf } from '#campaign/catalogue';
import { events } from '#campaign/collections';
import { datings, scanKey, sheets, type Dating, type Sheet } from '#campaign/paper';
import { responses, responsesId } from '#campaign/waveforms';
import type { Reading } from '#core/reading';
import { addSeconds, roundTime, type TimeUs } from '#core/time';
import { paperTraceId } from '#methods/digitize/paper-trace';
import { SheetMap } from '#methods/digitize/sheet-map';
import { holds } from '#methods/digitize/spans';
import { drumInstrument } from '#methods/paper/sheet-log';
import { reviseEvent } from '../location/relocation';
import { envelopesOn, putEnvelope } from './envelope-store';

/** An event may have been read this long before at another station. */
const LONGEST_LEAD_S = 3600;

export function mapOf({ layout, recording }: Pick<Dating, 'layout' | 'recording'>): SheetMap {
  return new SheetMap(layout, recording);
}

/** Every change of a sheet's constants goes through here, so that all that rests on them follows. */
export function putSheet(edit: Edit, sheet: Sheet): void {
  edit.put(sheets, sheet);
  const dating = edit.campaign.find(datings, sheet.id);
  if (dating) putDating(edit, dating);
  for (const envelope of envelopesOn(edit.campaign, sheet.id)) putEnvelope(edit, envelope);
}

/** Picks and envelopes are places on the paper, so their times follow its marks and its clock. */
export function putDating(
  edit: Edit,
  found: Omit<Dating, 'station' | 'component' | 'recording'>,
): void {
  const { campaign } = edit;
  const sheet = campaign.get(sheets, found.sheetId);
  const { station, recording, log: { component = 'Z' } = {} } = sheet;
  const dating = { ...found, station, component, recording };
  const [old, map] = [campaign.find(datings, sheet.id), mapOf(dating)];
  edit.put(datings, dating);
  putResponse(edit, sheet, dating, map);
  if (!old) return;
  const before = mapOf(old);
  const retimed = (timeUs: TimeUs): TimeUs => {
    const pen = holds(before.span, timeUs) ? map.penAt(before.pixelAt(timeUs)) : null;
    // A line that is no longer dated keeps its times, and so does one that has not moved.
    if (!pen || Math.abs(pen.deflectionMm) * map.pixelsPerMm > map.layout.lineSpacingPx / 2)
      return timeUs;
    return timeUs + roundTime(pen.timeUs - timeUs, 2);
  };
  for (const envelope of envelopesOn(campaign, sheet.id)) {
    if (envelope.markUs !== null)
      putEnvelope(edit, { ...envelope, markUs: retimed(envelope.markUs) });
  }
  for (const eventId of eventsNear(campaign, before)) {
    const readings = readingsOf(campaign, eventId);
    const moved = readings.map((one) =>
      isReadOn(sheet, one) ? { ...one, timeUs: retimed(one.timeUs) } : one,
    );
    if (moved.some(({ timeUs }, at) => timeUs !== readings[at].timeUs))
      reviseEvent(edit, eventId, moved);
  }
}

/** Each station's folder may have a scan of the same name. */
function isReadOn(sheet: Sheet, { source, extra, station }: Reading): boolean {
  const isSameStation = station.toUpperCase() === sheet.station?.toUpperCase();
  return source === 'paper' && extra?.sheet === sheet.name && isSameStation;
}

function eventsNear(campaign: Campaign, { span }: SheetMap): string[] {
  const near = { ...span, fromUs: addSeconds(span.fromUs, -LONGEST_LEAD_S) };
  return campaign
    .all(events)
    .flatMap(({ id, firstReadingUs }) =>
      firstReadingUs !== null && holds(near, firstReadingUs) ? id : [],
    );
}

/** One epoch for the sheet, since the gain may change with each. */
function putResponse(
  edit: Edit,
  sheet: Sheet,
  { station, component }: Dating,
  { span }: SheetMap,
): void {
  if (station === null) return;
  const id = responsesId(station);
  const stored = edit.campaign.find(responses, id)?.epochs ?? [];
  const instrument = drumInstrument(sheet.log ?? {});
  const others = stored.filter(({ originalId }) => originalId !== scanKey(sheet));
  if (!instrument && others.length === stored.length) return;
  const own = instrument && {
    ...instrument,
    id: paperTraceId(station, component),
    // A stretch may begin a few pixels before the line seems to.
    startUs: addSeconds(span.fromUs, -1),
    endUs: span.toUs,
    originalId: scanKey(sheet),
  };
  edit.put(responses, { id, epochs: own ? [...others, own] : others });
}
