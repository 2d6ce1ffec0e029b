import { z } from 'zod';
import { damageProblems } from '#campaign/coda-decay/method/damage';
import { defineCommand } from '#campaign/command';
import { InputError } from '#core/problem';
import { secondsBetween } from '#core/time';
import { envelopes } from '../collections';
import { openDated } from '../dating/dated-sheet';
import { actions, problems } from '../digitizing-messages';
import { handEnvelopeOf, longestEnvelopeS, outlineSpan } from '../method/hand-envelope/hand-points';
import { problems as reading } from '../method/messages';
import { digitizeTasks } from '../task-areas';
import { putEnvelope, tieTo } from './envelope-store';

/** Adds the outline from S to the end of the coda, as points that the hand tool can edit. */
export const findEnvelope = defineCommand({
  summary: 'Outline a coda on a dated sheet, as a new envelope',
  input: z.object({
    sheetId: z.string(),
    eventId: z.string().nullable(),
    fromUs: z.number().int(),
    toUs: z.number().int(),
    stepS: z.number().min(0.25).max(10).default(1),
  }),
  async run({ sheetId, eventId, stepS, ...coda }, context) {
    const { campaign, pool, signal } = context;
    const { map, scan, requireUnchanged } = await openDated(context, sheetId);
    map.require(coda);
    const lengthS = secondsBetween(coda.fromUs, coda.toUs);
    if (lengthS < stepS) throw new InputError(reading.emptyStretch);
    if (lengthS > longestEnvelopeS(map))
      throw new InputError(problems.tooLong(longestEnvelopeS(map)));
    const span = outlineSpan(map, coda, stepS);
    const { rows, damage } = await pool.run(
      digitizeTasks,
      'outline',
      { ...scan, span, stepS },
      { signal },
    );

    const points = handEnvelopeOf(map, scan.recording, coda, rows, stepS);
    const id = campaign.change(actions.findEnvelope, (edit) => {
      requireUnchanged();
      const id = campaign.nextId(envelopes);
      putEnvelope(edit, { id, sheetId, ...points, ...tieTo(campaign, eventId, null) });
      return id;
    });
    return { id, warnings: damage.length > 0 ? [damageProblems.found(damage)] : [] };
  },
});
