import { z } from 'zod';
import { models } from '#campaign/collections';
import { defineCommand, FileResult } from '#campaign/command';
import { isStale } from '#campaign/result-kind';
import { InputError } from '#core/problem';
import { writeModelJson } from '#formats/models/model-json';
import { withByteOrderMark } from '#formats/table/csv-writer';
import { writeEvents } from '#formats/table/kinds/events';
import { inversionRuns, inversionStudies } from './collections';
import { writeCells } from './formats/cell-table';
import type { WrittenBlocks } from './formats/cell-values';
import { writeWithDoubts, type Doubts } from './formats/doubts';
import { writeVtk } from './formats/vtk';
import { problems } from './messages';
import { modelOfResult } from './method/result';
import { stampedRuns } from './run-inputs';
import { storedResult } from './stored-result';
import { cellsOfResult, correctionsTable, partsTable } from './tables';

function cellFile(
  blocks: WrittenBlocks,
  part: 'cells' | 'vtk',
  stem: string,
  doubts?: Doubts,
): FileResult {
  return part === 'vtk'
    ? new FileResult(writeVtk(blocks, doubts), 'application/octet-stream', `${stem}.vtk`)
    : new FileResult(writeCells(blocks, doubts), 'text/csv', `${stem}-cells.csv`);
}

/** One of a run's tables, its model for other programs, or all of it with settings and tests. */
export const exportRun = defineCommand({
  summary: "Give a run's model, cells, corrections, events, or all of it, as a file",
  input: z.object({
    id: z.string(),
    part: z.enum(['model', 'cells', 'vtk', 'json', 'corrections', 'events', 'all']),
  }),
  run({ id, part }, { campaign }) {
    const result = storedResult(campaign, id);
    const stem = `inversion-${id}`;
    const run = campaign.get(inversionRuns, id);
    const stale = isStale(campaign, stampedRuns, run);
    const doubts: Doubts = {
      ...(stale && { stale: 'yes' }),
      ...(result.ending === 'diverged' && { ending: result.ending }),
    };
    if (part === 'json') {
      const model = { ...JSON.parse(writeModelJson(modelOfResult(result))), ...doubts };
      return new FileResult(`${JSON.stringify(model)}\n`, 'application/json', `${stem}-model.json`);
    }
    if (part === 'cells' || part === 'vtk')
      return cellFile(cellsOfResult(result), part, stem, doubts);
    if (part === 'all') {
      const studies = campaign.all(inversionStudies, `${id}/`);
      const whole = JSON.stringify({ ...result, ...run, studies, isStale: stale }, null, 2);
      return new FileResult(whole, 'application/json', `${stem}.json`);
    }
    const csv = (content: string): FileResult =>
      new FileResult(withByteOrderMark(content), 'text/csv', `${stem}-${part}.csv`);
    if (part === 'events')
      return csv(
        writeEvents(
          result.events.map(({ eventId, origin }) => ({ id: eventId, origin, readings: [] })),
          new Map(
            stale ? result.events.map(({ eventId }) => [eventId, { stale: ['origin'] }]) : [],
          ),
        ),
      );
    const { columns, rows } = part === 'model' ? partsTable(result) : correctionsTable(result);
    return csv(writeWithDoubts(columns, rows, doubts));
  },
});

export const exportBlocks = defineCommand({
  summary: 'Give a block model as a CSV, VTK or JSON file',
  input: z.object({ id: z.string(), part: z.enum(['cells', 'vtk', 'json']) }),
  run({ id, part }, { campaign }) {
    const model = campaign.get(models, id);
    if (!model.blocks) throw new InputError(problems.needsBlocks);
    if (part !== 'json') return cellFile(model.blocks, part, `model-${id}`);
    return new FileResult(writeModelJson(model), 'application/json', `model-${id}.json`);
  },
});
