import type { z } from 'zod';
import { STUDIES } from '#studies/index';
import { campaignCommands } from './campaign/index';
import type { Command } from './command';
import { exampleCommands } from './examples/index';
import { exchangeCommands } from './exchange/index';
import { reportCommands } from './report/index';
import { resultCommands } from './results/index';
import { safekeepingCommands } from './safekeeping/index';

type Intersection<Union> = (Union extends unknown ? (one: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

const studyCommands: Intersection<(typeof STUDIES)[number]['commands']> = Object.assign(
  {},
  ...STUDIES.map(({ commands }) => commands),
);

/** Every command, as `area.verb`. Released names, inputs and results are only ever added to. */
export const COMMANDS = {
  ...campaignCommands,
  ...studyCommands,
  ...resultCommands,
  ...exampleCommands,
  ...reportCommands,
  ...safekeepingCommands,
  ...exchangeCommands,
};

export type CommandName = keyof typeof COMMANDS;
export type CommandInput<Name extends CommandName> = z.input<(typeof COMMANDS)[Name]['input']>;
export type CommandResult<Name extends CommandName> =
  (typeof COMMANDS)[Name] extends Command<z.ZodType, infer Result> ? Awaited<Result> : never;
