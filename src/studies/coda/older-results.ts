import { USUAL_WINDOWS_S } from '#campaign/coda-decay/method/fit';
import { attempt } from '#core/problem';
import type { Campaign } from '#store/campaign';
import { sheets, type Envelope } from '#studies/paper/collections';
import { countedEnvelopes } from '#studies/paper/envelopes/twins';
import { fitEnvelope } from '#studies/paper/method/hand-envelope/envelope-fits';
import { lacksSlopes } from './paths';
import { codaSettings, codaStandings } from './results';

/**
 * What an older version measured without keeping the slopes of its flat fits. A mean of all sound
 * fits then lacks the lowest 1/Q. Those with flat fits alone have no path, so paths cannot tell.
 */
export function lackingSlopes(campaign: Campaign): { eventIds: string[]; envelopeIds: string[] } {
  const eventIds = codaStandings(campaign)
    .filter(({ results }) => results?.records.some(lacksSlopes))
    .map(({ id }) => id);
  const envelopeIds = countedEnvelopes(campaign)
    .filter((envelope) => hasUnkeptSlope(campaign, envelope))
    .map(({ id }) => id);
  return { eventIds, envelopeIds };
}

/** An older envelope kept no refusals, so only a new fit shows whether one was flat. */
function hasUnkeptSlope(campaign: Campaign, envelope: Envelope): boolean {
  if (envelope.inputs?.windows) return false;
  const { method } = codaSettings(campaign);
  const kept = envelope.estimates.filter((one) => one.method === method);
  if (kept.length === USUAL_WINDOWS_S.length) return false;
  const { recording } = campaign.shared(sheets, envelope.sheetId)!;
  const { value: fits = [] } = attempt(() => fitEnvelope(envelope, recording));
  return fits.some((fit) => fit.method === method && fit.flat);
}
