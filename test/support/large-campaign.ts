import { events, models, originSets, stations } from '#campaign/collections';
import { makeScenario } from '#campaign/demo/method/scenario';
import { putPreferredOrigin, putReadings } from '#campaign/events';
import { networkStamp, originStamp } from '#campaign/location/staleness';
import { records } from '#campaign/records/collections';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { createFolder } from '#commands/schema';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { bareOrigin } from '#core/origin';
import { verbatim } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import { originals } from '#store/originals';

const PICKS_EACH = 20;
const ORIGINAL = { id: '0'.repeat(64), name: 'made-up.mseed', sizeBytes: 0, importedUs: 0 };

/**
 * The demo's made-up events, over and over, later each time. `recordsEach` of an event's stations
 * have a record of it, with no samples. `skipped` events are left for another campaign.
 */
export function makeLargeCampaign(
  folder: string,
  count: number,
  { recordsEach = 0, skipped = 0 } = {},
) {
  const scenario = makeScenario();
  const usable = scenario.events.filter((event) => event.readings.length >= PICKS_EACH);
  const firstUs = usable[0].truth.timeUs;
  const campaign = createFolder(folder);
  const covarianceKm2 = [3, 7, 9].map((row) => [3, 7, 9].map((column) => 1 / (row + column + 1)));
  campaign.change(verbatim('Fill'), (edit) => {
    for (const station of scenario.stations) edit.put(stations, station);
    const model = { id: '1', name: 'Start', layers: PRESET_MODELS.elChichon.layers };
    const method = { model, settings: DEFAULT_LOCATION_SETTINGS, programVersion: PROGRAM_VERSION };
    const network = networkStamp(campaign);
    edit.put(models, model);
    edit.put(originSets, { id: '1', name: 'Start', createdUs: skipped, method, inputs: {} });
    if (recordsEach > 0) edit.put(originals, ORIGINAL);
    for (let index = 0; index < count; index++) {
      const { truth, readings } = usable[index % usable.length];
      const [eventId, timeUs] = [String(index + 1), firstUs + (skipped + index) * 1e9];
      const picks = readings
        .slice(0, PICKS_EACH)
        .map((pick) => ({ ...pick, timeUs: pick.timeUs - truth.timeUs + timeUs }));
      putReadings(edit, eventId, picks);
      const origin = bareOrigin({
        timeUs,
        latitude: 17 + ((index * 7) % 1009) / 2e3,
        longitude: -93.5 + (index % 997) / 2e3,
        depthKm: index / 3e3,
      });
      const inputs = originStamp(campaign.get(events, eventId), network);
      putPreferredOrigin(edit, { ...origin, covarianceKm2, setId: '1', eventId, inputs });
      for (const station of [...new Set(picks.map((pick) => pick.station))].slice(0, recordsEach)) {
        const channel = `.${station}..EHZ`;
        edit.put(records, {
          ...{ id: `${station}-${eventId}`, originalId: ORIGINAL.id, kind: 'digital', station },
          channels: [{ id: channel, storedId: channel, samplingRateHz: 100 }],
          ...{ fromUs: timeUs - 10e6, toUs: timeUs + 60e6 },
        });
      }
    }
  });
  campaign.forgetHistory();
  campaign.close();
  return campaign.folder;
}
