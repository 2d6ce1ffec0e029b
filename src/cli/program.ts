import { Command, CommanderError } from 'commander';
import { InputError } from '#core/problem';
import { PROGRAM_VERSION } from '#core/version';
import { describeRefusal } from '#terminal/read-options';
import { printable } from '#terminal/report';
import { loadSubcommands } from './subcommands/index';

const EXIT = { badInput: 1, badUsage: 2, ownFault: 70 };

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badUsage;
  if (error instanceof InputError) {
    console.error(`sootline: ${printable(describeRefusal(error.problem))}`);
    return EXIT.badInput;
  }
  console.error(
    'sootline: this is a fault in Sootline, not in your input. Please report it.\n',
    error,
  );
  return EXIT.ownFault;
}

/** Runs the subcommand that the command line names, and sets the exit code. */
export async function runProgram(): Promise<void> {
  const program = new Command('sootline')
    .description('From smoked paper and cassettes to hypocentres, velocity models and coda Q')
    .version(PROGRAM_VERSION)
    .showHelpAfterError('(add --help for the usage)')
    .exitOverride();
  try {
    for (const add of await loadSubcommands(process.argv[2])) add(program);
    await program.parseAsync();
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}
