import { readings } from '#campaign/collections';
import { reviseEach } from '#campaign/location/relocation';
import { records } from '#campaign/records/collections';
import { channelAt } from '#campaign/station-references';
import { isFromPaper, tiesTo, type StoredReading } from '#campaign/stored-reading';
import { groupBy } from '#core/lists';
import { holds } from '#core/spans';
import { foldCode } from '#core/station';
import { addSeconds, roundTime } from '#core/time';
import type { Campaign, Reaction } from '#store/campaign';
import { datings, sheets, tracings, type Sheet } from '../collections';
import { timeAtRest } from '../method/sheet/retiming';
import type { SheetMap } from '../method/sheet/sheet-map';
import { mapOf } from './sheet-store';

/** Picks are places on the paper, so they follow its marks, its clock, its station and its name. */
export const picksFollowSheets: Reaction = {
  of: [sheets, datings, readings],
  follow(edit, changes) {
    const { campaign } = edit;
    const formerly = new Map(
      changes(sheets).flatMap(({ id, before, after }) =>
        before && after && (before.name !== after.name || before.station !== after.station)
          ? [[id, before] as const]
          : [],
      ),
    );
    const sheetIds = new Set([...formerly.keys(), ...changes(datings).map(({ id }) => id)]);
    const eventIds = [
      ...(sheetIds.size > 0
        ? campaign.mentioning(readings, [...tiesTo('sheetId', sheetIds), '"sheet":'])
        : []),
      ...changes(readings).flatMap(({ id, after }) =>
        after?.readings.some(belongsOnSheet) ? id : [],
      ),
    ];
    const revised = new Set(
      changes(readings).flatMap(
        ({ after }) => after?.readings.flatMap((one) => one.onSheet?.sheetId ?? []) ?? [],
      ),
    );
    const drawer = new Drawer(campaign);
    reviseEach(edit, eventIds, (reading) => {
      const sheetId = reading.onSheet?.sheetId;
      if (sheetId !== undefined && !sheetIds.has(sheetId) && !revised.has(sheetId)) return reading;
      return drawer.followed(drawer.placed(reading), formerly);
    });
  },
};

function belongsOnSheet(reading: StoredReading): boolean {
  return isFromPaper(reading) || !!reading.onSheet;
}

/** The dated sheets of a campaign, each read when it is first wanted. Make a new one after a change. */
export class Drawer {
  private readonly maps = new Map<string, SheetMap | null>();

  constructor(private readonly campaign: Campaign) {}

  /** Gives a pick that is new, or whose time was changed by hand, its place on its sheet. */
  placed(reading: StoredReading): StoredReading {
    const { onSheet, timeUs, onRecord } = reading;
    if (!belongsOnSheet(reading) || onSheet?.place?.timeUs === timeUs) return reading;
    const sheetUs = addSeconds(timeUs, -(onRecord?.correctionS ?? 0));
    for (const sheetId of [...(onSheet ? [onSheet.sheetId] : []), ...this.sheetsFor(reading)]) {
      const map = this.mapOf(sheetId);
      if (!map || !holds(map.span, sheetUs)) continue;
      const { x, y } = map.pixelAt(sheetUs);
      const penUs = timeAtRest(map, { x, y }) ?? sheetUs;
      return { ...reading, onSheet: { sheetId, place: { x, y, timeUs, penUs } } };
    }
    return onSheet ? { ...reading, onSheet: undefined } : reading;
  }

  /** `formerly` has the sheets that were just renamed or moved, as they were. */
  followed(reading: StoredReading, formerly: ReadonlyMap<string, Sheet>): StoredReading {
    const { onSheet, extra, timeUs } = reading;
    const sheet = onSheet && this.campaign.shared(sheets, onSheet.sheetId);
    if (!sheet || !onSheet.place) return reading;
    const { place } = onSheet;
    const map = this.mapOf(sheet.id);
    // To a hundredth of a second. A line that is no longer dated keeps its times.
    const byUs = roundTime(((map && timeAtRest(map, place)) ?? place.penUs) - place.penUs, 2);
    const { station } = sheet;
    const isMoved = station !== null && (formerly.get(sheet.id) ?? sheet).station !== station;
    return {
      ...reading,
      timeUs: timeUs + byUs,
      ...(isMoved && {
        station,
        channel: reading.channel && channelAt(reading.channel, () => station),
      }),
      ...(extra?.sheet !== undefined && { extra: { ...extra, sheet: sheet.name } }),
      onSheet: {
        ...onSheet,
        place: { ...place, timeUs: timeUs + byUs, penUs: place.penUs + byUs },
      },
    };
  }

  /** Those of the name that it gives, or the one from which its record was traced. */
  private sheetsFor({ station, extra, onRecord }: StoredReading): string[] {
    const { campaign } = this;
    if (onRecord?.recordId) {
      const isUsable = !campaign.shared(records, onRecord.recordId)?.isStale;
      const sheetId = isUsable
        ? campaign.derived(sheetsOfRecords).get(onRecord.recordId)
        : undefined;
      return sheetId === undefined ? [] : [sheetId];
    }
    const named = campaign.derived(sheetsByName).get(extra?.sheet ?? '') ?? [];
    return named
      .filter((sheet) => foldCode(sheet.station ?? '') === foldCode(station))
      .map(({ id }) => id);
  }

  private mapOf(sheetId: string): SheetMap | null {
    if (!this.maps.has(sheetId)) {
      const dating = this.campaign.find(datings, sheetId);
      this.maps.set(sheetId, dating ? mapOf(dating) : null);
    }
    return this.maps.get(sheetId)!;
  }
}

function sheetsByName(campaign: Campaign): Map<string, Sheet[]> {
  return groupBy(campaign.all(sheets), ({ name }) => name);
}

function sheetsOfRecords(campaign: Campaign): Map<string, string> {
  return new Map(campaign.all(tracings).map(({ recordId, sheetId }) => [recordId, sheetId]));
}
