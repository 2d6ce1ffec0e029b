import { z } from 'zod';
import { chunked } from '#core/lists';
import { text } from '#core/text';
import { attenuationSchema, sourceSettingsSchema } from '#methods/source/settings';
import { sourceSpan } from '#methods/source/spectra';
import { defineCommand } from '../command';
import {
  loadRecordFiles,
  loadResponses,
  recordFilesSchema,
  responsesByStation,
} from '../event-records/from-files';

const RECORDS_PER_BATCH = 50;

/** Source spectra of waveform files, with no campaign. */
export const measureSourceFiles = defineCommand({
  input: recordFilesSchema.extend({
    responses: z.array(z.string()).min(1),
    settings: sourceSettingsSchema,
    attenuation: attenuationSchema.nullable().default(null),
  }),
  async run({ settings, attenuation, ...files }, { inbox, pool, signal, report }) {
    const { records, rejections, warnings } = await loadRecordFiles(inbox, files, (arrivals) =>
      sourceSpan(arrivals, settings),
    );
    const responsesOf = responsesByStation(await loadResponses(inbox, files.responses, warnings));
    const items = records.map((record) => ({
      record,
      responses: responsesOf(record.sensor),
      attenuation,
    }));
    const batches = chunked(items, RECORDS_PER_BATCH).map((own) => ({ items: own, settings }));
    const label = text('Fitting spectra', 'Ajustando espectros');
    const found = await pool.map('source', 'measureBatch', batches, {
      signal,
      onProgress: (fraction) => report({ fraction, label }),
    });
    const results = found.flat().map((source, index) => {
      const { event, station, sensor, arrivals, isPaper } = records[index];
      return { event, station, sensor, arrivals, isPaper, ...source };
    });
    return { results, rejections, warnings, settings };
  },
});
