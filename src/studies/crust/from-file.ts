import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { InputError, type Problem } from '#core/problem';
import { foldCode } from '#core/station';
import { joinTexts, verbatim } from '#core/text';
import { readChoicesSchema } from '#formats/text/options';
import { problems } from './messages';
import {
  checkHeldDepths,
  crustSettingsSchema,
  heldDepthsSchema,
  type Depths,
} from './method/model';
import { meansOverStations } from './method/station-means';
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
    /** Stations that stay out of the means. */
    leaveOut: z.array(z.string()).default([]),
    /** Depths for Qs. An entry without a station holds for all the others. */
    held: z.array(heldDepthsSchema.extend({ station: z.string().optional() })).default([]),
  }),
  async run({ file: token, choices, settings, leaveOut, held }, context) {
    held.forEach(checkHeldDepths);
    const { inbox, pool, signal } = context;
    const file = inbox.get(token);
    const { readings, warnings } = await pool.run(
      crustTasks,
      'readSpFile',
      { file, choices },
      { signal },
    );
    const known = new Set(readings.map(({ station }) => foldCode(station)));
    for (const code of [...leaveOut, ...held.flatMap(({ station }) => station ?? [])])
      if (!known.has(foldCode(code)))
        throw new InputError(problems.notInTable(code), { file: file.name });
    const heldByCode = new Map<string, Depths>(
      held.map(({ station = '', ...depths }) => [foldCode(station), depths]),
    );
    const scanned = await scanStations(
      context,
      readings,
      settings,
      (station) => heldByCode.get(foldCode(station)) ?? heldByCode.get('') ?? null,
    );
    const at = (station: string, found: Problem, line?: number): Problem => ({
      code: found.code,
      text: joinTexts([verbatim(station), found.text], ': '),
      place: { file: file.name, line },
    });
    const leftOut = scanned.flatMap(({ crust, readings: own }) =>
      crust.fits.flatMap(({ problem }, index) => (problem ? { ...own[index], problem } : [])),
    );
    const stations = scanned.map(({ crust }) => ({
      ...crustRow(crust),
      isLeftOut: leaveOut.map(foldCode).includes(foldCode(crust.station)),
      reasons: refusalsOf(crust).map(({ text }) => text.en),
    }));
    return {
      stations,
      means: meansOverStations(stations),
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
