import { z } from 'zod';
import { InputError } from '#core/problem';
import { problems as reading } from '#methods/digitize/messages';
import { pixelSchema } from '#methods/paper/pixel';
import { defineCommand, type Context } from '../command';
import { problems } from './messages';

const files = z.object({ scan: z.string(), sheet: z.string() });
const stretch = files.extend({ fromUs: z.number().int(), toUs: z.number().int() });

async function datedScan({ scan, sheet }: z.infer<typeof files>, { inbox, pool, signal }: Context) {
  const sheetFile = inbox.get(sheet);
  const { notes, warnings } = await pool.run('scans', 'readNotes', sheetFile, { signal });
  if (!notes.anchor) throw new InputError(problems.noAnchor, { file: sheetFile.name });
  return { scan: { file: inbox.get(scan), notes, anchor: notes.anchor }, warnings };
}

/** These read a scan where it lies, and need no campaign. */
export const scanCommands = {
  'scan.lines': defineCommand({
    input: z.object({ scan: z.string() }),
    run: ({ scan }, { inbox, pool, signal }) =>
      pool.run('scans', 'surveyScan', { file: inbox.get(scan) }, { signal }),
  }),

  'scan.marks': defineCommand({
    input: files,
    async run(input, context) {
      const { scan } = await datedScan(input, context);
      return context.pool.run('scans', 'markScan', scan, { signal: context.signal });
    },
  }),

  'scan.trace': defineCommand({
    input: stretch,
    async run({ fromUs, toUs, ...input }, context) {
      const { scan, warnings } = await datedScan(input, context);
      const { pool, signal } = context;
      const found = await pool.run(
        'scans',
        'traceScan',
        { ...scan, span: { fromUs, toUs } },
        { signal },
      );
      const { station = '', component = '' } = scan.notes;
      return { ...found, station, component, warnings: [...warnings, ...found.warnings] };
    },
  }),

  'scan.envelope': defineCommand({
    input: stretch.extend({ stepS: z.number().min(0.05).max(600) }),
    async run({ fromUs, toUs, stepS, ...input }, context) {
      const { scan, warnings } = await datedScan(input, context);
      const { pool, signal } = context;
      const found = await pool.run(
        'scans',
        'outlineScan',
        { ...scan, span: { fromUs, toUs }, stepS },
        { signal },
      );
      return { ...found, warnings: [...warnings, ...found.warnings] };
    },
  }),

  'scan.follow': defineCommand({
    input: z.object({ scan: z.string(), through: z.array(pixelSchema).min(2).max(1000) }),
    async run({ scan, through }, { inbox, pool, signal }) {
      const found = await pool.run(
        'scans',
        'followScan',
        { file: inbox.get(scan), through },
        { signal },
      );
      const { length } = found.uncertain;
      return { ...found, warnings: length > 0 ? [reading.unsure(length)] : [] };
    },
  }),
};
