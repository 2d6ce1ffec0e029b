import { defineCommand } from '#campaign/command';
import {
  fileResults,
  planRecordFiles,
  recordFilesSchema,
} from '#campaign/event-records/from-files';
import { chunked } from '#core/lists';
import { text } from '#core/text';
import { codaSpan } from './method/channel-coda';
import { codaSettingsSchema } from './method/settings';
import { codaTasks } from './task-areas';

const RECORDS_PER_BATCH = 25;

/** Coda Q of waveform files, with no campaign. */
export const measureCodaFiles = defineCommand({
  summary: 'Measure coda Q in waveform files, without importing them',
  input: recordFilesSchema.extend({ settings: codaSettingsSchema }),
  async run({ settings, ...files }, { inbox, pool, signal, report }) {
    const planned = await planRecordFiles(inbox, files, (arrivals) => codaSpan(arrivals, settings));
    const batches = chunked(planned.records, RECORDS_PER_BATCH).map((own) => ({
      records: own,
      settings,
    }));
    const label = text('Measuring codas', 'Midiendo codas');
    const found = await pool.map(codaTasks, 'measureStored', batches, {
      signal,
      onProgress: (fraction) => report({ fraction, label }),
    });
    return { ...fileResults(planned, found.flat()), settings };
  },
});
