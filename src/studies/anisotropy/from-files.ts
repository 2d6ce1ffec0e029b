import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { loadResponses, loadTraces } from '#campaign/event-records/from-files';
import { loadSensor } from '#campaign/records/load-sensor';
import { isPaper } from '#campaign/records/method/paper-check';
import { InputError, problem, type Problem } from '#core/problem';
import { widened } from '#core/spans';
import { codesOf, sensorId, type Trace } from '#core/trace';
import { motionAround, REACH_S } from './method/motion';
import { signalOf } from './method/record-checks';
import { splitSettingsSchema } from './method/settings';
import { measureSplitting } from './method/split';

/** The splitting of one record in waveform files. For a terminal: it runs on this thread. */
export const measureSplitFiles = defineCommand({
  summary: 'Measure the splitting of one record in waveform files, without importing it',
  input: z.object({
    waveforms: z.array(z.string()).min(1),
    /** Read only for the directions of the channels. */
    responses: z.array(z.string()).default([]),
    sUs: z.number().int(),
    sensor: z.string().optional(),
    northDeg: z.number().nullable().default(null),
    settings: splitSettingsSchema,
  }),
  async run({ waveforms, responses, sUs, sensor, northDeg, settings }, { inbox }) {
    const warnings: Problem[] = [];
    const { traces } = await loadSensor({
      ...widened({ fromUs: sUs, toUs: sUs }, REACH_S),
      sources: [],
      given: ofSensor(await loadTraces(inbox, waveforms, warnings), sensor),
      responses: await loadResponses(inbox, responses, warnings),
    });
    const { motion, notes } = motionAround(traces, sUs, northDeg);
    const { result, workings } = measureSplitting(motion, settings);
    return {
      result,
      signal: signalOf(workings.filtered),
      isPaper: isPaper(traces),
      warnings: [...warnings, ...notes],
    };
  },
});

function ofSensor(traces: Trace[], name: string | undefined): Trace[] {
  if (name === undefined) return traces;
  const own = traces.filter(({ id }) =>
    [sensorId(id), codesOf(id).station].some((known) => known.toUpperCase() === name.toUpperCase()),
  );
  if (own.length > 0) return own;
  const known = [...new Set(traces.map(({ id }) => sensorId(id)))].slice(0, 8).join(', ');
  throw new InputError(
    problem(
      'unknown-sensor',
      `The files hold no sensor or station ${name}. Name one of ${known}.`,
      `Los archivos no tienen ningún sensor ni estación ${name}. Nombre uno de ${known}.`,
    ),
  );
}
