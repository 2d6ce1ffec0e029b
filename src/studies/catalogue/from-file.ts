import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { InputError, type Problem } from '#core/problem';
import { readAnyEvents } from '#formats/any-file';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema } from '#formats/text/options';
import { problems } from './messages';
import { catalogueEvent } from './method/catalogue-event';
import { filterSchema, selectEvents } from './method/filter';
import { problems as methodProblems } from './method/messages';
import { swathSchema } from './method/section';
import { summariseEvents, summariseSection } from './method/summary';
import { ownValues } from './own-columns';

/** The statistics of a file of events. It needs no campaign, and is meant for a terminal. */
export const catalogueFromFile = defineCommand({
  summary: 'Give the statistics of a file of events, without importing it',
  input: z.object({
    file: z.string(),
    choices: readChoicesSchema.default({}),
    filter: filterSchema.default({}),
    section: swathSchema.optional(),
    completeness: z.number().optional(),
  }),
  async run({ file: token, choices, filter, section, completeness }, { inbox }) {
    const file = inbox.get(token);
    const place = { file: file.name };
    const warnings: Problem[] = [];
    const warn = (found: Problem): void => void warnings.push({ place, ...found });
    const read = await readAnyEvents(await loadSource(file), { ...choices, warn });
    const values = ownValues(read);
    const located = read.flatMap((event) =>
      event.origin ? { ...catalogueEvent(event, event.origin), values: values.get(event.id) } : [],
    );
    if (located.length === 0) throw new InputError(problems.noOrigins, place);
    if (located.length < read.length) warn(methodProblems.unlocated(read.length - located.length));
    const events = selectEvents(located, filter);
    return {
      events,
      summary: summariseEvents(events, completeness, 'magnitude', filter.maxMagnitude),
      section: section && summariseSection(events, section),
      warnings,
    };
  },
});
