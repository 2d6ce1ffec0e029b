import { z } from 'zod';
import { events } from '#campaign/collections';
import { defineCommand, FileResult } from '#campaign/command';
import { bestPicks } from '#campaign/event-records/method/arrivals';
import { readingsOf } from '#campaign/events';
import { isStale, staleIdsOf, type ResultKind } from '#campaign/result-kind';
import type { Problem } from '#core/problem';
import { text } from '#core/text';
import type { TimeUs } from '#core/time';
import type { Campaign } from '#store/campaign';
import { envelopes, sheets, type Envelope } from '../collections';
import { writeEnvelope } from '../formats/envelope-table';
import { actions } from '../messages';
import {
  BLANK_ENVELOPE,
  handEnvelopeSchema,
  measureEnvelope,
} from '../method/hand-envelope/hand-envelope';
import { stemOf } from '../sheets/sheet-names';
import { putEnvelope, refitStale, stampedEnvelopes, tieTo } from './envelope-store';
import { twinWarning } from './twins';

const id = z.string();

export type ListedEnvelope = Envelope & {
  /** Its event's origin time or its sheet's times have changed since it was fitted. */
  isStale: boolean;
  /** The event's S reading at the sheet's station, to check the start against. */
  sReadingUs: TimeUs | null;
  /** Says which counts, where its coda has another envelope. */
  twinWarning: Problem | null;
};

export const envelopeResults: ResultKind = {
  id: 'envelopes',
  title: text('Envelopes', 'Envolventes'),
  staleIds: (campaign) => staleIdsOf(campaign, stampedEnvelopes),
  refresh({ campaign }) {
    campaign.change(actions.refreshEnvelopes, refitStale);
    return [];
  },
};

export const envelopeCommands = {
  'envelopes.list': defineCommand({
    summary: 'List the envelopes, with their fits, and say which are stale',
    input: z.object({}),
    run(_, { campaign }): ListedEnvelope[] {
      return campaign.all(envelopes).map((envelope) => ({
        ...envelope,
        isStale: isStale(campaign, stampedEnvelopes, envelope),
        sReadingUs: sReadingOf(campaign, envelope),
        twinWarning: twinWarning(campaign, envelope.id),
      }));
    },
  }),

  'envelopes.add': defineCommand({
    summary: 'Add an empty envelope to a sheet',
    input: z.object({ sheetId: id }),
    run: ({ sheetId }, { campaign }) =>
      campaign.change(actions.addEnvelope, (edit) => {
        const id = campaign.nextId(envelopes);
        putEnvelope(edit, { id, sheetId, ...BLANK_ENVELOPE, eventId: null });
        return { id };
      }),
  }),

  /** Edits with one `gesture`, such as the nudges of one point, are undone together. */
  'envelopes.edit': defineCommand({
    summary: "Change an envelope's points or settings, and fit it again",
    input: z.object({ id, changes: handEnvelopeSchema.partial(), gesture: z.string().optional() }),
    run: ({ id, changes, gesture }, { campaign }) =>
      campaign.change(
        actions.editEnvelope,
        (edit) => {
          const envelope = campaign.get(envelopes, id);
          // A typed origin time no longer follows the event.
          const followsEvent = changes.originUs === undefined && envelope.followsEvent;
          putEnvelope(edit, { ...envelope, ...changes, followsEvent });
        },
        gesture && `envelopes.edit/${id}/${gesture}`,
      ),
  }),

  'envelopes.tie': defineCommand({
    summary: 'Tie an envelope to an event, or with null to none',
    input: z.object({ id, eventId: id.nullable() }),
    run: ({ id, eventId }, { campaign }) =>
      campaign.change(actions.tieEnvelope, (edit) => {
        if (eventId !== null) campaign.get(events, eventId);
        const envelope = campaign.get(envelopes, id);
        const wasTyped = !envelope.followsEvent || envelope.eventId === null;
        const tie = tieTo(campaign, eventId, wasTyped ? envelope.originUs : null);
        putEnvelope(edit, { ...envelope, ...tie });
      }),
  }),

  /** Gives every stale envelope its event's present origin time, and fits it again. */
  'envelopes.refresh': defineCommand({
    summary: "Give every stale envelope its event's present origin time, and fit it again",
    input: z.object({}),
    run: (_, { campaign }) => ({ count: campaign.change(actions.refreshEnvelopes, refitStale) }),
  }),

  'envelopes.remove': defineCommand({
    summary: 'Remove an envelope',
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.removeEnvelope, (edit) => edit.remove(envelopes, id)),
  }),

  'envelopes.export': defineCommand({
    summary: 'Give an envelope as a CSV file',
    input: z.object({ id }),
    run({ id }, { campaign }) {
      const envelope = campaign.get(envelopes, id);
      const sheet = campaign.get(sheets, envelope.sheetId);
      const { rows } = measureEnvelope(envelope, sheet.recording);
      const fileName = `${stemOf(sheet.name)}-envelope-${id}.csv`;
      const content = writeEnvelope(rows, {
        isStale: isStale(campaign, stampedEnvelopes, envelope),
      });
      return new FileResult(content, 'text/csv', fileName);
    },
  }),
};

function sReadingOf(campaign: Campaign, { eventId, sheetId }: Envelope): TimeUs | null {
  if (eventId === null) return null;
  const code = campaign.get(sheets, sheetId).station?.toUpperCase();
  const own = readingsOf(campaign, eventId).filter(({ station }) => station.toUpperCase() === code);
  return bestPicks(own).s?.timeUs ?? null;
}
