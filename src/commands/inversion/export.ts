import { z } from 'zod';
import { inversionResults, inversionRuns } from '#campaign/inversion';
import { writeCsv } from '#formats/table/csv-writer';
import { writeEvents } from '#formats/tables/events';
import { defineCommand, FileResult } from '../command';
import { correctionsTable, partsTable } from './tables';

/** One of a run's tables as CSV, or all of it, settings included, as JSON. */
export const exportRun = defineCommand({
  input: z.object({ id: z.string(), part: z.enum(['model', 'corrections', 'events', 'all']) }),
  run({ id, part }, { campaign }) {
    const result = campaign.get(inversionResults, id);
    if (part === 'all') {
      const whole = JSON.stringify({ ...campaign.get(inversionRuns, id), ...result }, null, 2);
      return new FileResult(whole, 'application/json', `inversion-${id}.json`);
    }
    const csv = (content: string): FileResult =>
      new FileResult(content, 'text/csv', `inversion-${id}-${part}.csv`);
    if (part === 'events') {
      const events = result.events.map(({ eventId, origin }) => ({
        id: eventId,
        origin,
        readings: [],
      }));
      return csv(writeEvents(events));
    }
    const { columns, rows } = part === 'model' ? partsTable(result) : correctionsTable(result);
    return csv(writeCsv(columns, rows));
  },
});
