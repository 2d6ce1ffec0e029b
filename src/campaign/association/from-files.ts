import { z } from 'zod';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import type { Problem } from '#core/problem';
import { text } from '#core/text';
import { readAnyModel, readAnyStations } from '#formats/any-file';
import { readLoosePicks } from '#formats/table/kinds/loose-picks';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema } from '#formats/text/options';
import { defineCommand } from '../command';
import { inEvent, type LocatedEvent } from '../location/from-files';
import type { LoosePick } from '../records/method/picking/loose-pick';
import { checkCoverage } from '../travel-time/method/blocks/coverage';
import { associateAll } from './associate-all';
import { problems } from './method/messages';

/** Makes events of tables of loose picks, with no campaign. They are numbered from 1. */
export const associateFiles = defineCommand({
  summary: 'Make located events of tables of loose picks, without importing them',
  input: z.object({
    stations: z.string(),
    picks: z.array(z.string()).min(1),
    model: z.string(),
    choices: readChoicesSchema.optional(),
  }),
  async run(input, { pool, inbox, signal, report }) {
    const warnings: Problem[] = [];
    const options = { ...input.choices, warn: (found: Problem) => void warnings.push(found) };
    const source = (token: string): ReturnType<typeof loadSource> => loadSource(inbox.get(token));
    const stations = await readAnyStations(await source(input.stations), options);
    const model = await readAnyModel(await source(input.model), options);
    const tables: LoosePick[][] = [];
    for (const token of input.picks)
      tables.push(await readLoosePicks(await source(token), options));
    const picks = tables.flat();
    const label = text('Associating', 'Asociando');
    const setup = { stations, model, settings: DEFAULT_LOCATION_SETTINGS };
    const found = await associateAll(pool, setup, picks, {
      signal,
      onProgress: (fraction) => report({ fraction, label }),
    });
    const events = found.events.map(({ origin, readings }, at): LocatedEvent => ({
      id: String(at + 1),
      origin,
      readings,
    }));
    return {
      events,
      pickCount: picks.length,
      warnings: [
        ...warnings,
        ...checkCoverage(model.blocks, stations),
        ...found.warnings,
        ...found.events.flatMap(({ doubts }, at) =>
          doubts.map((one) => inEvent(events[at].id, one)),
        ),
        ...(events.length === 0 ? [problems.noEvent(picks.length)] : []),
      ],
    };
  },
});

export const associationCommands = { 'picks.associateFiles': associateFiles };
