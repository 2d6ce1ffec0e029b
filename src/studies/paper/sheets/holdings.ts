import type { Holding, HoldingState } from '#core/holding';
import type { TimeSpan } from '#core/spans';
import type { Campaign } from '#store/campaign';
import { sheets, type Sheet } from '../collections';
import { sheetReports, type SheetReport } from '../drawer/collections';
import { sheetSpans } from '../strips/sheet-spans';

export function sheetHoldings(campaign: Campaign): Holding[] {
  const spans = new Map(
    sheetSpans(campaign).map(({ sheetId, fromUs, toUs }) => [sheetId, { fromUs, toUs }]),
  );
  const states = new Map(campaign.all(sheetReports).map(({ sheetId, state }) => [sheetId, state]));
  return campaign.all(sheets).map((sheet) => {
    const { id, name, station } = sheet;
    const state = stateOf(spans.has(id), states.get(id));
    return { medium: 'paper', id, name, station, span: spans.get(id) ?? loggedSpan(sheet), state };
  });
}

function stateOf(isDated: boolean, reported: SheetReport['state'] = 'unread'): HoldingState {
  if (reported !== 'unread') return reported;
  return isDated ? 'dated' : 'undated';
}

/** A log with one end, or a lone dated mark, gives a moment. */
function loggedSpan({ log = {}, anchor }: Sheet): TimeSpan | null {
  const fromUs = log.fromUs ?? log.toUs ?? anchor?.timeUs;
  return fromUs === undefined ? null : { fromUs, toUs: Math.max(fromUs, log.toUs ?? fromUs) };
}
