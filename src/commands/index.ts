import type { z } from 'zod';
import type { Command } from '#campaign/command';
import { STUDIES } from '#studies/index';
import { bulletinCommands } from './bulletin';
import { campaignCommands } from './campaign/index';
import { exampleCommands } from './examples';
import { exchangeCommands } from './exchange/index';
import { reportCommands } from './report';
import { resultCommands } from './results';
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
  ...bulletinCommands,
  ...safekeepingCommands,
  ...exchangeCommands,
};

export type CommandName = keyof typeof COMMANDS;
export type CommandInput<Name extends CommandName> = z.input<(typeof COMMANDS)[Name]['input']>;
export type CommandResult<Name extends CommandName> =
  (typeof COMMANDS)[Name] extends Command<z.ZodType, infer Result> ? Awaited<Result> : never;
