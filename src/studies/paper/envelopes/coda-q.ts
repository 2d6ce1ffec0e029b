import { z } from 'zod';
import { codaOfEnvelope } from '#campaign/coda-decay/method/envelope';
import { fitCoda, USUAL_WINDOWS_S } from '#campaign/coda-decay/method/fit';
import { CODA_METHODS } from '#campaign/coda-decay/method/models';
import { DEFAULT_START_FACTOR, windowOptions } from '#campaign/coda-decay/method/window';
import { defineCommand } from '#campaign/command';
import { attempt, InputError } from '#core/problem';
import { formatIso } from '#core/time';
import { readChoicesSchema } from '#formats/text/options';
import { problems } from '../messages';
import { paperTasks } from '../task-areas';

export const envelopeFileCommands = {
  /** Q/f from a table of an envelope. It needs no campaign. */
  'coda.fitEnvelopeFile': defineCommand({
    summary: 'Fit Q/f to the table of an envelope, without importing it',
    input: z.object({
      file: z.string(),
      choices: readChoicesSchema.default({}),
      originUs: z.number().int(),
      sUs: z.number().int(),
      method: z.enum(CODA_METHODS).default('sato'),
      windowS: z.number().positive().default(USUAL_WINDOWS_S[0]),
      startFactor: z.number().min(1).default(DEFAULT_START_FACTOR),
      ...windowOptions,
    }),
    async run({ file: token, choices, originUs, sUs, ...window }, { inbox, pool, signal }) {
      const file = inbox.get(token);
      const place = { file: file.name };
      const { rows, warnings } = await pool.run(
        paperTasks,
        'readEnvelopeFile',
        { file, choices },
        { signal },
      );
      const times = rows.map(({ timeUs }) => timeUs).sort((one, other) => one - other);
      const repeatedUs = times.find((timeUs, index) => timeUs === times[index - 1]);
      if (repeatedUs !== undefined) {
        throw new InputError(problems.repeatedTime(formatIso(repeatedUs)), place);
      }
      const fit = attempt(() => fitCoda(codaOfEnvelope(rows, originUs, sUs), window));
      if (fit.problem) throw new InputError(fit.problem, place);
      if (fit.value.leftOut) warnings.push(fit.value.leftOut.warning);
      return { ...fit.value.estimate, method: window.method, windowS: window.windowS, warnings };
    },
  }),
};
