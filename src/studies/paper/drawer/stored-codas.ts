import { events } from '#campaign/collections';
import type { Locator } from '#campaign/location/method/locator';
import { isRejected } from '#campaign/status';
import { attempt } from '#core/problem';
import { secondsBetween } from '#core/time';
import type { Campaign, Edit } from '#store/campaign';
import { datings, envelopes, sheets } from '../collections';
import { putEnvelope, tieTo } from '../envelopes/envelope-store';
import { SAME_ORIGIN_S } from '../envelopes/twins';
import type { ReadCoda } from '../method/drawer/codas';
import { problems as doubts } from '../method/drawer/messages';
import type { Quake } from '../method/drawer/sheet-fit';
import { utcOn } from '../method/drawer/sheet-onsets';
import { scanFileOf } from '../sheets/scan-cache';
import { drawerTasks } from '../task-areas';
import { sheetReports, type SheetReport } from './collections';
import { actions } from './messages';
import type { Job } from './papers';
import { codaReading, shocksOn } from './shocks';
import { addPicks, isAmong, placeOn, tiedTo, type StoredWitness } from './stored-events';
import { isUnchanged, type StoredSheet } from './stored-sheets';

type Located = StoredWitness & Pick<Quake, 'origin'>;

/** Reads the codas that a sheet has not given yet, and so finishes it. Gives the count of new envelopes. */
export async function finishSheet(
  job: Job & { campaign: Campaign },
  locator: Locator,
  sheet: StoredSheet,
  located: readonly Located[],
): Promise<number> {
  const { campaign } = job;
  const [dating, before] = [
    campaign.find(datings, sheet.id),
    campaign.find(sheetReports, sheet.id),
  ];
  if (!dating || !before) return 0;
  const own = shocksOn(locator, sheet, located).filter(
    ({ event, shock }) =>
      !isRejected(campaign, event.id) &&
      event.readings.some(({ onSheet }) => onSheet?.sheetId === sheet.id) &&
      !isAmong(before.codasS, placeOn(sheet, shock.pUs)),
  );
  const { layout, recording } = dating;
  const shocks = own.map(({ shock }) => ({ ...shock, isOutlined: true }));
  const found = attempt(() => scanFileOf(campaign.get(sheets, sheet.id), campaign));
  const { value: codas = [], problem } =
    found.value && shocks.length > 0
      ? await job.pool.run(
          drawerTasks,
          'codas',
          { file: found.value, recording, layout, shocks },
          job,
        )
      : { problem: shocks.length > 0 ? found.problem : undefined };

  return campaign.change(actions.read, (edit) => {
    const isSameTime = campaign.find(datings, sheet.id)?.anchor.timeUs === dating.anchor.timeUs;
    if (!isSameTime || !isUnchanged(campaign, sheet)) return 0;
    const outlined = codas.filter((coda, at) => keepCoda(edit, sheet, own[at], coda));
    const placesS = codas.map((_, at) => placeOn(sheet, own[at].shock.pUs));
    const report = campaign.get(sheetReports, sheet.id);
    const clippedS = [...report.clippedS, ...placesS.filter((_, at) => codas[at].isClipped)];
    const clipping =
      clippedS.length > 0 ? [doubts.clipped(clippedS.map((atS) => utcOn(sheet, atS)))] : [];
    const finished: SheetReport = {
      ...report,
      state: problem ? 'waiting' : 'read',
      doubts: [
        ...report.doubts.filter(({ code }) => code !== 'sheet-clipped'),
        ...clipping,
        ...(problem ? [problem] : []),
      ],
      codasS: [...report.codasS, ...placesS],
      clippedS,
    };
    edit.put(sheetReports, finished);
    return outlined.length;
  });
}

/** True if it adds an envelope. */
function keepCoda(
  edit: Edit,
  sheet: StoredSheet,
  { event, station }: Readonly<{ event: Located; station: string }>,
  { endUs, envelope }: ReadCoda,
): boolean {
  const { campaign } = edit;
  if (!campaign.has(events, event.id)) return false;
  if (endUs !== null) addPicks(edit, event.id, [tiedTo(sheet, codaReading(station, endUs))]);
  if (!envelope) return false;
  const isOutlined = campaign
    .mentioning(envelopes, [`"sheetId":${JSON.stringify(sheet.id)}`])
    .map((id) => campaign.get(envelopes, id))
    .some(
      ({ eventId, originUs }) =>
        eventId === event.id ||
        (eventId === null &&
          originUs !== null &&
          Math.abs(secondsBetween(originUs, event.timeUs)) <= SAME_ORIGIN_S),
    );
  if (isOutlined) return false;
  const id = campaign.nextId(envelopes);
  putEnvelope(edit, { ...envelope, id, sheetId: sheet.id, ...tieTo(campaign, event.id, null) });
  return true;
}
