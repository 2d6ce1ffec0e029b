import type { z } from 'zod';
import { anisotropyCommands } from './anisotropy/index';
import { campaignCommands } from './campaign/index';
import { cassetteCommands } from './cassettes/index';
import { catalogueCommands } from './catalogue/index';
import { codaCommands } from './coda/index';
import type { Command } from './command';
import { crustCommands } from './crust/index';
import { digitizeCommands } from './digitize/index';
import { exampleCommands } from './examples/index';
import { exchangeCommands } from './exchange/index';
import { importCommands } from './import/index';
import { inversionCommands } from './inversion/index';
import { locationCommands } from './location/index';
import { paperCommands } from './paper/index';
import { recordCommands } from './records/index';
import { reportCommands } from './report/index';
import { resultCommands } from './results/index';
import { safekeepingCommands } from './safekeeping/index';
import { sourceCommands } from './source/index';
import { tableCommands } from './tables/index';
import { waveformCommands } from './waveforms/index';

/** Every command, as `area.verb`. Released names, inputs and results are only ever added to. */
export const COMMANDS = {
  ...campaignCommands,
  ...importCommands,
  ...tableCommands,
  ...locationCommands,
  ...paperCommands,
  ...inversionCommands,
  ...waveformCommands,
  ...digitizeCommands,
  ...recordCommands,
  ...cassetteCommands,
  ...codaCommands,
  ...sourceCommands,
  ...anisotropyCommands,
  ...crustCommands,
  ...catalogueCommands,
  ...exampleCommands,
  ...reportCommands,
  ...safekeepingCommands,
  ...exchangeCommands,
  ...resultCommands,
};

export type CommandName = keyof typeof COMMANDS;
export type CommandInput<Name extends CommandName> = z.input<(typeof COMMANDS)[Name]['input']>;
export type CommandResult<Name extends CommandName> =
  (typeof COMMANDS)[Name] extends Command<z.ZodType, infer Result> ? Awaited<Result> : never;
