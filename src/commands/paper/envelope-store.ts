import type { Campaign, Edit } from '#campaign/campaign';
import { events, preferredOrigins } from '#campaign/collections';
import { envelopes, sheets, type Envelope } from '#campaign/paper';
import { attempt } from '#core/problem';
import { roundTime } from '#core/time';
import { PROGRAM_VERSION } from '#core/version';
import { fitEnvelope } from '#methods/paper/envelope-fits';

type Unfitted = Omit<Envelope, 'estimates' | 'programVersion'>;

export function envelopesOn(campaign: Campaign, sheetId: string): Envelope[] {
  return campaign.all(envelopes).filter((envelope) => envelope.sheetId === sheetId);
}

/** Every save goes through here, so the stored estimates always belong to the stored points. */
export function putEnvelope(edit: Edit, envelope: Unfitted): void {
  const { recording } = edit.campaign.get(sheets, envelope.sheetId);
  const fits = attempt(() => fitEnvelope(envelope, recording)).value ?? [];
  const estimates = fits.flatMap(({ method, windowS, fit }) =>
    fit.value ? [{ method, windowS, ...fit.value.estimate }] : [],
  );
  edit.put(envelopes, { ...envelope, estimates, programVersion: PROGRAM_VERSION });
}

/** The origin time of an event as it is now. With no origin to copy, the present time is kept. */
export function tieTo(
  campaign: Campaign,
  eventId: string | null,
  fallbackUs: number | null,
): Pick<Envelope, 'eventId' | 'originUs' | 'inputs'> {
  if (eventId === null || !campaign.find(events, eventId)) {
    return { eventId: null, originUs: fallbackUs, inputs: {} };
  }
  const origin = campaign.find(preferredOrigins, eventId);
  const originUs = origin ? roundTime(origin.timeUs, 3) : fallbackUs;
  return { eventId, originUs, inputs: campaign.stamp(preferredOrigins, eventId) };
}
