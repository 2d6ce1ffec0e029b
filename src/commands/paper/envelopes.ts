import { z } from 'zod';
import type { Campaign } from '#campaign/campaign';
import { readingsOf } from '#campaign/catalogue';
import { events } from '#campaign/collections';
import { envelopes, sheets, type Envelope } from '#campaign/paper';
import type { TimeUs } from '#core/time';
import { writeEnvelope } from '#formats/table/kinds/envelope';
import { BLANK_ENVELOPE, handEnvelopeSchema, measureEnvelope } from '#methods/paper/hand-envelope';
import { defineCommand, FileResult } from '../command';
import { putEnvelope, tieTo } from './envelope-store';
import { actions } from './messages';
import { stemOf } from './sheet-names';

const id = z.string();

export type ListedEnvelope = Envelope & {
  /** Its event has been relocated since the origin time was copied. */
  isStale: boolean;
  /** The event's S reading at the sheet's station, to check the start against. */
  sReadingUs: TimeUs | null;
};

export const envelopeCommands = {
  'envelopes.list': defineCommand({
    input: z.object({}),
    run(_, { campaign }): ListedEnvelope[] {
      const isStale = campaign.staleness();
      return campaign.all(envelopes).map((envelope) => ({
        ...envelope,
        isStale: isStale(envelope.inputs),
        sReadingUs: sReadingOf(campaign, envelope),
      }));
    },
  }),

  'envelopes.add': defineCommand({
    input: z.object({ sheetId: id }),
    run: ({ sheetId }, { campaign }) =>
      campaign.change(actions.addEnvelope, (edit) => {
        const id = campaign.nextId(envelopes);
        putEnvelope(edit, { id, sheetId, ...BLANK_ENVELOPE, eventId: null, inputs: {} });
        return { id };
      }),
  }),

  /** Edits with one `gesture`, such as the nudges of one point, are undone together. */
  'envelopes.edit': defineCommand({
    input: z.object({ id, changes: handEnvelopeSchema.partial(), gesture: z.string().optional() }),
    run: ({ id, changes, gesture }, { campaign }) =>
      campaign.change(
        actions.editEnvelope,
        (edit) => {
          const envelope = campaign.get(envelopes, id);
          // A typed origin time no longer follows the event.
          const inputs = changes.originUs === undefined ? envelope.inputs : {};
          putEnvelope(edit, { ...envelope, ...changes, inputs });
        },
        gesture && `envelopes.edit/${id}/${gesture}`,
      ),
  }),

  'envelopes.tie': defineCommand({
    input: z.object({ id, eventId: id.nullable() }),
    run: ({ id, eventId }, { campaign }) =>
      campaign.change(actions.tieEnvelope, (edit) => {
        if (eventId !== null) campaign.get(events, eventId);
        const envelope = campaign.get(envelopes, id);
        const wasTyped = Object.keys(envelope.inputs).length === 0;
        const tie = tieTo(campaign, eventId, wasTyped ? envelope.originUs : null);
        putEnvelope(edit, { ...envelope, ...tie });
      }),
  }),

  /** Gives every stale envelope its event's present origin time, and fits it again. */
  'envelopes.refresh': defineCommand({
    input: z.object({}),
    run: (_, { campaign }) =>
      campaign.change(actions.refreshEnvelopes, (edit) => {
        const isStale = campaign.staleness();
        const stale = campaign.all(envelopes).filter(({ inputs }) => isStale(inputs));
        for (const envelope of stale) {
          putEnvelope(edit, {
            ...envelope,
            ...tieTo(campaign, envelope.eventId, envelope.originUs),
          });
        }
        return { count: stale.length };
      }),
  }),

  'envelopes.remove': defineCommand({
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.removeEnvelope, (edit) => edit.remove(envelopes, id)),
  }),

  'envelopes.export': defineCommand({
    input: z.object({ id }),
    run({ id }, { campaign }) {
      const envelope = campaign.get(envelopes, id);
      const sheet = campaign.get(sheets, envelope.sheetId);
      const { rows } = measureEnvelope(envelope, sheet.recording);
      const fileName = `${stemOf(sheet.name)}-envelope-${id}.csv`;
      return new FileResult(writeEnvelope(rows), 'text/csv', fileName);
    },
  }),
};

function sReadingOf(campaign: Campaign, { eventId, sheetId }: Envelope): TimeUs | null {
  if (eventId === null) return null;
  const code = campaign.get(sheets, sheetId).station?.toUpperCase();
  const reading = readingsOf(campaign, eventId).find(
    ({ phase, station }) => phase === 'S' && station.toUpperCase() === code,
  );
  return reading?.timeUs ?? null;
}
