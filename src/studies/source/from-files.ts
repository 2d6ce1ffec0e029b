import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import {
  fileResults,
  planRecordFiles,
  recordFilesSchema,
} from '#campaign/event-records/from-files';
import { chunked } from '#core/lists';
import { text } from '#core/text';
import { attenuationSchema, sourceSettingsSchema } from './method/settings';
import { sourceSpan } from './method/spectra';
import { sourceTasks } from './task-areas';

const RECORDS_PER_BATCH = 50;

/** Source spectra of waveform files, with no campaign. */
export const measureSourceFiles = defineCommand({
  summary: 'Fit Brune spectra in waveform files, without importing them',
  input: recordFilesSchema.extend({
    responses: z.array(z.string()).min(1),
    settings: sourceSettingsSchema,
    attenuation: attenuationSchema.nullable().default(null),
  }),
  async run({ settings, attenuation, ...files }, { inbox, pool, signal, report }) {
    const planned = await planRecordFiles(inbox, files, (arrivals) =>
      sourceSpan(arrivals, settings),
    );
    const items = planned.records.map((record) => ({ ...record, attenuation, byHand: {} }));
    const batches = chunked(items, RECORDS_PER_BATCH).map((own) => ({ items: own, settings }));
    const label = text('Fitting spectra', 'Ajustando espectros');
    const found = await pool.map(sourceTasks, 'measureStored', batches, {
      signal,
      onProgress: (fraction) => report({ fraction, label }),
    });
    return { ...fileResults(planned, found.flat()), settings };
  },
});
