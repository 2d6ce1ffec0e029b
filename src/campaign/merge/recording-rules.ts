import { terms } from '#core/terms';
import { text } from '#core/text';
import { formatIso } from '#core/time';
import { cassettes, layouts } from '../cassettes';
import { events } from '../collections';
import { datings, envelopes, scanKey, sheets, tracings, waitingNotes } from '../paper';
import { records, responses, waveformFiles, type ResponseEpoch } from '../waveforms';
import { byKey, rule, twinsBy, withIdOf, type Renamer, type Rule } from './rule';

type OnSheet = { id: string; sheetId: string; eventId: string | null };

function onOurSheet<Value extends OnSheet>(value: Value, renamed: Renamer): Value {
  return {
    ...value,
    sheetId: renamed(sheets, value.sheetId),
    eventId: renamed(events, value.eventId),
  };
}

const epochKey = ({ id, startUs }: ResponseEpoch): string =>
  `${id} ${typeof startUs === 'number' ? formatIso(startUs, 0) : ''}`;

export const RECORDING_RULES: readonly Rule<unknown>[] = [
  rule({
    collection: sheets,
    title: text('Sheets', 'Hojas'),
    twins: twinsBy(sheets, scanKey),
    rename: withIdOf(sheets),
    subject: ({ name }) => ({ kind: text('Sheet', 'Hoja'), name }),
  }),
  rule({ collection: waitingNotes }),
  rule({
    collection: datings,
    rename: (dating, renamed) => ({ ...dating, sheetId: renamed(sheets, dating.sheetId) }),
    subject: ({ sheetId }) => ({
      kind: text('Times of sheet', 'Tiempos de la hoja'),
      name: sheetId,
    }),
  }),
  rule({
    collection: tracings,
    title: text('Tracings', 'Trazados'),
    twins: twinsBy(tracings, ({ recordId }) => recordId),
    rename: (one, renamed) => withIdOf(tracings)(onOurSheet(one, renamed), renamed),
  }),
  rule({
    collection: envelopes,
    title: text('Envelopes', 'Envolventes'),
    twins: twinsBy(envelopes, (one, renamed) => {
      const { sheetId, eventId, originUs } = onOurSheet(one, renamed);
      return [sheetId, eventId ?? originUs];
    }),
    rename: (one, renamed) => withIdOf(envelopes)(onOurSheet(one, renamed), renamed),
    subject: ({ id }) => ({ kind: text('Envelope', 'Envolvente'), name: id }),
  }),
  rule({
    collection: cassettes,
    title: text('Cassettes', 'Casetes'),
    twins: twinsBy(cassettes, ({ dump, name }) => dump?.originalId ?? name),
    rename: withIdOf(cassettes),
    subject: ({ name }) => ({ kind: text('Cassette', 'Casete'), name }),
  }),
  rule({
    collection: layouts,
    subject: ({ id }) => ({ kind: text('Layout', 'Disposición'), name: id }),
  }),
  rule({ collection: waveformFiles }),
  // A record's id comes from the hash of its original, so it means the same in every campaign.
  rule({
    collection: records,
    title: terms.records,
    rename: (record, renamed) => ({
      ...record,
      eventId: renamed(events, record.eventId),
      cassetteId: renamed(cassettes, record.cassetteId),
    }),
    subject: ({ station, fromUs }) => ({
      kind: text('Record', 'Registro'),
      name: `${station} ${formatIso(fromUs, 0)}`,
    }),
  }),
  rule({
    collection: responses,
    title: text('Stations with responses', 'Estaciones con respuestas'),
    rename: ({ id, epochs }, renamed) => ({
      id,
      epochs: epochs.map((one) => ({ ...one, cassetteId: renamed(cassettes, one.cassetteId) })),
    }),
    subject: ({ id }) => ({
      kind: text('Responses of station', 'Respuestas de la estación'),
      name: id,
    }),
    parts: {
      of: ({ epochs }) => byKey(epochs, epochKey),
      join: ({ id }, parts) => ({ id, epochs: Object.values(parts) as ResponseEpoch[] }),
    },
  }),
];
