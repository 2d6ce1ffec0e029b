import { z } from 'zod';
import { namesStations } from '#campaign/station-references';
import { cassetteCheckSchema } from '#core/clock';
import type { Problem } from '#core/problem';
import { geophoneSchema } from '#core/response';
import { text } from '#core/text';
import type { Layout } from '#formats/cassette/layout';
import { collection } from '#store/collection';
import { aboutId, aboutName, byField, twinsBy } from '#store/merge/rule';

/** What was written down in the field about one cassette. */
export const fieldCardSchema = z.object({
  station: z.string().trim(),
  recorder: z.string(),
  /** For time stamps that have none. */
  year: z.number().int().min(1900).max(2200).nullable(),
  /** By the recorder's clock, for a dump without time stamps. */
  startUs: z.number().int().nullable(),
  /** With these, the cassette's records get a response. */
  sensor: geophoneSchema.nullable(),
  /** The amplifier's gain, by channel name; 1 where none is given. */
  gains: z.record(z.string(), z.number().positive()),
  checks: z.array(cassetteCheckSchema).max(1000),
  notes: z.string(),
});
export type FieldCard = z.infer<typeof fieldCardSchema>;

export const BLANK_CARD: FieldCard = {
  station: '',
  recorder: '',
  year: null,
  startUs: null,
  sensor: null,
  gains: {},
  checks: [],
  notes: '',
};

/** Its triggers are the records that carry its id. */
export type Cassette = {
  id: string;
  name: string;
  card: FieldCard;
  /** Null for one that came already transcribed, as waveform files. */
  dump: { originalId: string; layout: Layout } | null;
  /** What was lost or assumed when it was split. */
  warnings?: Problem[];
  /** Whether the card's clock checks are applied, and so follow each change to them. */
  isClockCorrected?: boolean;
};
export const cassettes = collection<Cassette>('cassettes', {
  references: [namesStations()],
  merging: {
    title: text('Cassettes', 'Casetes'),
    subject: aboutName(text('Cassette', 'Casete')),
    parts: byField('card'),
    twins: twinsBy(({ dump, name }) => dump?.originalId ?? name),
  },
});

/** The id is its name. */
export type SavedLayout = { id: string; layout: Layout };
export const layouts = collection<SavedLayout>('cassetteLayouts', {
  merging: { subject: aboutId(text('Layout', 'Disposición')) },
});
