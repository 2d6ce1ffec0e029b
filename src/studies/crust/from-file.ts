import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import type { Problem } from '#core/problem';
import { joinTexts, verbatim } from '#core/text';
import { readChoicesSchema } from '#formats/text/options';
import { crustSettingsSchema } from './method/model';
import { strayWarnings } from './method/strays';
import { crustRow, refusalsOf } from './method/summary';
import { scanStations } from './scanning';
import { crustTasks } from './task-areas';

/** The crust under each station of a table of readings. It needs no campaign. */
export const crustFromFile = defineCommand({
  summary: 'Find the Moho, Conrad and Qs from a table of Sp readings, without importing it',
  input: z.object({
    file: z.string(),
    choices: readChoicesSchema.default({}),
    settings: crustSettingsSchema.prefault({}),
  }),
  async run({ file: token, choices, settings }, context) {
    const { inbox, pool, signal } = context;
    const file = inbox.get(token);
    const { readings, warnings } = await pool.run(
      crustTasks,
      'readSpFile',
      { file, choices },
      { signal },
    );
    const scanned = await scanStations(context, readings, settings);
    const at = (station: string, found: Problem, line?: number): Problem => ({
      code: found.code,
      text: joinTexts([verbatim(station), found.text], ': '),
      place: { file: file.name, line },
    });
    const leftOut = scanned.flatMap(({ crust, readings: own }) =>
      crust.fits.flatMap(({ problem }, index) => (problem ? { ...own[index], problem } : [])),
    );
    return {
      stations: scanned.map(({ crust }) => ({
        ...crustRow(crust),
        reasons: refusalsOf(crust).map(({ text }) => text.en),
      })),
      leftOut: leftOut.map(({ event, station, interface: kind, line, problem }) => ({
        event,
        station,
        interface: kind,
        line,
        reason: problem.text.en,
      })),
      warnings: [
        ...scanned.flatMap(({ crust }) => refusalsOf(crust).map((one) => at(crust.station, one))),
        ...warnings,
        ...scanned.flatMap(({ crust, readings: own }) =>
          strayWarnings(crust.fits.map(({ residualS }) => residualS)).flatMap((found, index) =>
            found ? at(crust.station, found, own[index].line) : [],
          ),
        ),
        ...leftOut.map(({ station, problem, line }) => at(station, problem, line)),
      ],
    };
  },
});
