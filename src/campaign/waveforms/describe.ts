import { z } from 'zod';
import { InputError } from '#core/problem';
import { problems } from '#formats/waveform/messages';
import { defineCommand } from '../command';
import { waveformTasks } from '../task-areas';

/** As JSON, more would pass the longest string that the runtime can make. */
const MAX_LISTED_SAMPLES = 26_000_000;

/** What a waveform file holds, without importing it. */
export const describeWaveforms = defineCommand({
  summary: 'List the traces in a waveform file, without importing it',
  input: z.object({ file: z.string(), withSamples: z.boolean().default(false) }),
  async run({ file, withSamples }, { inbox, pool, signal }) {
    const given = inbox.get(file);
    const found = await pool.run(
      waveformTasks,
      'describeFile',
      { ...given, withSamples },
      { signal },
    );
    const listed = found.traces.reduce((total, { samples }) => total + (samples?.length ?? 0), 0);
    if (listed > MAX_LISTED_SAMPLES)
      throw new InputError(problems.tooManySamples(MAX_LISTED_SAMPLES), { file: given.name });
    const traces = found.traces.map(({ samples, ...header }) => ({
      ...header,
      samples: samples && Array.from(samples),
    }));
    return { ...found, traces };
  },
});
