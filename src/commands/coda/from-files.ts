import { chunked } from '#core/lists';
import { text } from '#core/text';
import { codaSpan } from '#methods/coda/channel-coda';
import { codaSettingsSchema } from '#methods/coda/settings';
import { defineCommand } from '../command';
import { loadRecordFiles, recordFilesSchema } from '../event-records/from-files';

const RECORDS_PER_BATCH = 25;

/** Coda Q of waveform files, with no campaign. */
export const measureCodaFiles = defineCommand({
  input: recordFilesSchema.extend({ settings: codaSettingsSchema }),
  async run({ settings, ...files }, { inbox, pool, signal, report }) {
    const { records, ...rest } = await loadRecordFiles(inbox, files, (arrivals) =>
      codaSpan(arrivals, settings),
    );
    const batches = chunked(records, RECORDS_PER_BATCH).map((own) => ({ records: own, settings }));
    const label = text('Measuring codas', 'Midiendo codas');
    const found = await pool.map('coda', 'measureBatch', batches, {
      signal,
      onProgress: (fraction) => report({ fraction, label }),
    });
    const results = found.flat().map((coda, index) => {
      const { event, station, sensor, arrivals, isPaper } = records[index];
      return { event, station, sensor, arrivals, isPaper, ...coda };
    });
    return { ...rest, results, settings };
  },
});
