import { DEFAULT_START_FACTOR, type CodaWindows } from '#campaign/coda-decay/method/window';
import { events, preferredOrigins } from '#campaign/collections';
import { isStale } from '#campaign/result-kind';
import { studiesOf } from '#campaign/study';
import { attempt } from '#core/problem';
import { roundTime, US_PER_S } from '#core/time';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign, Edit, Stamped } from '#store/campaign';
import { digest, stampOf, type Inputs } from '#store/stamps';
import { envelopes, sheets, type Envelope } from '../collections';
import { fitEnvelope, USUAL_WINDOWS } from '../method/hand-envelope/envelope-fits';
import type { HandEnvelope } from '../method/hand-envelope/hand-envelope';
import type { Recording } from '../method/sheet/sheet';

type Unfitted = Omit<Envelope, 'estimates' | 'programVersion' | 'inputs'>;

export function envelopesOn(campaign: Campaign, sheetId: string): Envelope[] {
  return campaign.all(envelopes).filter((envelope) => envelope.sheetId === sheetId);
}

/** Further than this, S has moved against the origin by more than a clock's error. */
const SLIGHT_SHIFT_S = 2;

function lapseOf({ markUs, originUs }: HandEnvelope): number | null {
  return markUs === null || originUs === null ? null : markUs - originUs;
}

/** The campaign's settings of coda Q, as far as they bear on an envelope. */
export function envelopeWindows(campaign: Campaign): CodaWindows {
  const [set = USUAL_WINDOWS] = studiesOf(campaign).flatMap(
    (one) => one.codaWindowsOf?.(campaign) ?? [],
  );
  const {
    windowsS,
    startFactor = DEFAULT_START_FACTOR,
    satoStartFactor,
    startDelayS,
    spreading,
  } = set;
  return { windowsS, startFactor, satoStartFactor, startDelayS, spreading };
}

/** A fit takes the two times only as their difference. */
function envelopeStamp(
  envelope: HandEnvelope,
  recording: Recording,
  windows?: CodaWindows,
): Inputs {
  const { points, minutesApart, stepS, wrap, damage } = envelope;
  const paper = { ...recording, clockChecks: undefined };
  return stampOf({
    outline: [points, minutesApart, stepS, wrap, damage, paper],
    lapse: lapseOf(envelope),
    ...(windows && { windows }),
  });
}

export const stampedEnvelopes: Stamped<Envelope> = {
  collection: envelopes,
  stampNow(campaign, envelope) {
    const sheet = campaign.shared(sheets, envelope.sheetId);
    if (!sheet) return null;
    // Older versions fitted the usual windows whatever was set, and those fits stay current.
    const windows = envelope.inputs?.windows ? campaign.derived(envelopeWindows) : undefined;
    return envelopeStamp(withPresentOrigin(campaign, envelope), sheet.recording, windows);
  },
};

function withPresentOrigin(campaign: Campaign, envelope: Envelope): Envelope {
  const { followsEvent, eventId, originUs } = envelope;
  return followsEvent ? { ...envelope, ...tieTo(campaign, eventId, originUs) } : envelope;
}

/** Fits an envelope and stores it, so the estimates belong to the stored points. */
export function putEnvelope(edit: Edit, { flatSlopes: _, ...envelope }: Unfitted): void {
  const { recording } = edit.campaign.get(sheets, envelope.sheetId);
  const windows = envelopeWindows(edit.campaign);
  const fits = attempt(() => fitEnvelope(envelope, recording, windows)).value ?? [];
  const estimates = fits.flatMap(({ method, windowS, fit }) =>
    fit.value ? [{ method, windowS, ...fit.value.estimate }] : [],
  );
  const flatSlopes = fits.flatMap(({ method, windowS, flat }) =>
    flat ? [{ method, windowS, ...flat }] : [],
  );
  edit.put(envelopes, {
    ...envelope,
    estimates,
    ...(flatSlopes.length > 0 && { flatSlopes }),
    programVersion: PROGRAM_VERSION,
    inputs: envelopeStamp(envelope, recording, windows),
  });
}

/** Runs a change of the windows, and fits again the envelopes that were current. The stale stay so. */
export function withEnvelopesRefitted(edit: Edit, change: () => void): void {
  const { campaign } = edit;
  const current = campaign
    .all(envelopes)
    .filter((one) => !isStale(campaign, stampedEnvelopes, one));
  change();
  const stamp = digest(envelopeWindows(campaign));
  for (const envelope of current)
    if (envelope.inputs.windows !== stamp) putEnvelope(edit, withPresentOrigin(campaign, envelope));
}

export function refitEnvelopes(edit: Edit, ids: readonly string[]): void {
  const { campaign } = edit;
  for (const id of ids) putEnvelope(edit, withPresentOrigin(campaign, campaign.get(envelopes, id)));
}

/** Gives the stale ones their events' present origin times, and fits them again. Gives their count. */
export function refitStale(edit: Edit, isWanted = (_: Envelope): boolean => true): number {
  const { campaign } = edit;
  const stale = campaign
    .all(envelopes)
    .filter((one) => isWanted(one) && isStale(campaign, stampedEnvelopes, one));
  for (const envelope of stale) putEnvelope(edit, withPresentOrigin(campaign, envelope));
  return stale.length;
}

/**
 * For a change of its sheet. One that takes S far from where it stood against the origin may be a
 * slip, so the envelope keeps its estimates and is stale until it is refreshed, or the slip mended.
 */
export function carryEnvelope(edit: Edit, before: Envelope, after: Envelope): void {
  const [was, is] = [lapseOf(before), lapseOf(after)];
  const isSlight = Math.abs((is ?? 0) - (was ?? 0)) <= SLIGHT_SHIFT_S * US_PER_S;
  if (isSlight && before.inputs.lapse === digest(was)) putEnvelope(edit, after);
  else edit.put(envelopes, after);
}

/** The origin time of an event as it is now. With no origin to copy, the present time is kept. */
export function tieTo(
  campaign: Campaign,
  eventId: string | null,
  fallbackUs: number | null,
): Pick<Envelope, 'eventId' | 'originUs' | 'followsEvent'> {
  if (eventId === null || !campaign.find(events, eventId)) {
    return { eventId: null, originUs: fallbackUs, followsEvent: false };
  }
  const origin = campaign.find(preferredOrigins, eventId);
  const originUs = origin ? roundTime(origin.timeUs, 3) : fallbackUs;
  return { eventId, originUs, followsEvent: true };
}
