import { z } from 'zod';
import { defineCommand, type Context } from '#campaign/command';
import { pixelSchema } from '#core/pixel';
import { attempt, InputError } from '#core/problem';
import { roundTo } from '#core/statistics';
import { problems } from './digitizing-messages';
import { problems as reading } from './method/messages';
import { highestPaperHz } from './method/record/paper-band';
import { pivotOffsetOf } from './method/record/pivot-swings';
import { joinPieces } from './method/record/traced-record';
import { chosenScan, scanInput } from './scan-input';
import { mapOf } from './sheets/sheet-store';
import { scanTasks } from './task-areas';
import { pieceTasks } from './tracings/trace-pieces';

const files = scanInput.extend({ sheet: z.string() });
const stretch = files.extend({ fromUs: z.number().int(), toUs: z.number().int() });

async function datedScan({ scan, page, sheet }: z.infer<typeof files>, context: Context) {
  const { inbox, pool, signal } = context;
  const sheetFile = inbox.get(sheet);
  const { notes, warnings } = await pool.run(scanTasks, 'readNotes', sheetFile, { signal });
  if (!notes.anchor) throw new InputError(problems.noAnchor, { file: sheetFile.name });
  const { file, warnings: ofPages } = await chosenScan({ scan, page: page ?? notes.page }, context);
  return { scan: { file, notes, anchor: notes.anchor }, warnings: [...ofPages, ...warnings] };
}

/** These read a scan where it lies, and need no campaign. */
export const scanCommands = {
  'scan.lines': defineCommand({
    summary: 'Find the lines and marks of a scan, undated, without importing it',
    input: scanInput,
    async run(input, context) {
      const { file, warnings } = await chosenScan(input, context);
      const { pool, signal } = context;
      return { ...(await pool.run(scanTasks, 'surveyScan', { file }, { signal })), warnings };
    },
  }),

  'scan.marks': defineCommand({
    summary: 'Date every minute mark of a scan from its sheet file, without importing it',
    input: files,
    async run(input, context) {
      const { scan, warnings } = await datedScan(input, context);
      const found = await context.pool.run(scanTasks, 'markScan', scan, { signal: context.signal });
      // Marks lie on the baseline, where a stylus draws no arc.
      const bearing = warnings.filter(({ code }) => code !== 'stylus-not-given');
      return { ...found, warnings: [...bearing, ...found.warnings] };
    },
  }),

  /** Without times, the whole sheet. */
  'scan.trace': defineCommand({
    summary: 'Trace a stretch of a scan, or all of it, without importing it',
    input: stretch.partial({ fromUs: true, toUs: true }),
    async run({ fromUs, toUs, ...input }, context) {
      const { scan, warnings } = await datedScan(input, context);
      const { pool, signal } = context;
      const asked = { ...scan, span: { fromUs, toUs } };
      const { shared, plan, ...dated } = await pool.run(scanTasks, 'planScan', asked, { signal });
      const pieces = await pool.map(scanTasks, 'followPiece', ...pieceTasks(context, shared, plan));
      const map = mapOf(shared);
      const { value: traced, problem } = attempt(() => joinPieces(map, plan, pieces));
      if (problem) throw new InputError(problem, { file: scan.file.name });
      const { samples, ...timing } = traced.deflections;
      const { uncertain } = traced.notes;
      const { station = '', component = '', highCutHz } = scan.notes;
      const unsure = uncertain.length > 0 ? [reading.unsure(uncertain.length)] : [];
      return {
        ...timing,
        deflectionMm: Array.from(samples, (value) => roundTo(value, 4)),
        uncertain,
        unseen: plan.unseen,
        highestHz: highestPaperHz(map.layout, highCutHz),
        pivotOffset: attempt(() => pivotOffsetOf(traced.deflections, map)).value ?? null,
        station,
        component,
        warnings: [...warnings, ...dated.warnings, ...unsure],
      };
    },
  }),

  'scan.envelope': defineCommand({
    summary: 'Give the envelope of a stretch of a scan, without importing it',
    input: stretch.extend({ stepS: z.number().min(0.05).max(600) }),
    async run({ fromUs, toUs, stepS, ...input }, context) {
      const { scan, warnings } = await datedScan(input, context);
      const { pool, signal } = context;
      const found = await pool.run(
        scanTasks,
        'outlineScan',
        { ...scan, span: { fromUs, toUs }, stepS },
        { signal },
      );
      return { ...found, warnings: [...warnings, ...found.warnings] };
    },
  }),

  'scan.follow': defineCommand({
    summary: 'Follow one line of a scan through given pixels, without importing it',
    input: scanInput.extend({ through: z.array(pixelSchema).min(2).max(1000) }),
    async run({ through, ...input }, context) {
      const { file, warnings } = await chosenScan(input, context);
      const { pool, signal } = context;
      const found = await pool.run(scanTasks, 'followScan', { file, through }, { signal });
      const { length } = found.uncertain;
      return { ...found, warnings: length > 0 ? [...warnings, reading.unsure(length)] : warnings };
    },
  }),
};
