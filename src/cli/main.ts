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

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('sootline')
  .description('From smoked paper and cassettes to hypocentres, velocity models and coda Q')
  .version(PROGRAM_VERSION)
  .showHelpAfterError('(add --help for the usage)')
  .exitOverride();
loadSubcommands(process.argv[2])
  .then((subcommands) => {
    for (const add of subcommands) add(program);
    return program.parseAsync();
  })
  .catch((error) => (process.exitCode = exitCodeFor(error)));
