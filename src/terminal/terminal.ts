import { InvalidArgumentError, type Command as Program } from 'commander';
import type { z } from 'zod';
import { runCommand, type Command, type Progress } from '#campaign/command';
import { Session } from '#campaign/session';
import { describeProblem, type Problem } from '#core/problem';
import { InlinePool, WorkerPool } from '#jobs/pool';
import { programFile } from '#jobs/program-files';
import type { Campaign } from '#store/campaign';
import { wholeNumber } from './arguments';
import {
  COMMON_EXTENSIONS,
  extensionOf,
  printable,
  refuseAsOutput,
  renderJson,
  renderTables,
  writeReport,
  type Report,
} from './report';

const MOST_WARNINGS = 50;

/** What a subcommand works through: the commands of the window, from a terminal. */
export class Terminal {
  readonly session: Session;
  private warnings = 0;

  constructor(
    threads?: number,
    private readonly outFile?: string,
  ) {
    const pool =
      threads === 1 ? new InlinePool() : new WorkerPool(programFile('worker.cjs'), threads);
    this.session = new Session(pool);
  }

  /** The inbox token for a path on the command line. */
  file(path: string): string;
  file(path: string | undefined): string | undefined;
  file(path: string | undefined): string | undefined {
    if (path === undefined) return undefined;
    if (this.outFile) refuseAsOutput(path, this.outFile);
    return this.session.inbox.add(path);
  }

  /** Makes this the campaign that commands work on. */
  open(campaign: Campaign): Campaign {
    this.session.use(campaign);
    this.warn(campaign.notices);
    return campaign;
  }

  async run<Schema extends z.ZodType, Result>(
    command: Command<Schema, Result>,
    input: z.input<Schema>,
  ): Promise<Result> {
    try {
      return await runCommand(command, input, this.session, { report: showProgress });
    } finally {
      showProgress({ fraction: null });
    }
  }

  warn(problems: readonly Problem[]): void {
    for (const found of problems) {
      this.warnings++;
      if (this.warnings <= MOST_WARNINGS)
        console.error(`warning: ${printable(describeProblem(found).en)}`);
    }
  }

  async close(): Promise<void> {
    if (this.warnings > MOST_WARNINGS)
      console.error(`warning: and ${this.warnings - MOST_WARNINGS} more`);
    await this.session.close();
  }
}

type Abilities = Readonly<{
  /** Adds `--threads`. Other subcommands run on one thread. */
  isHeavy?: boolean;
  /** What `--out` can write besides JSON, CSV and text: the keys of the report's `files`. */
  extensions?: readonly string[];
  /** Names the file that is the whole point of the subcommand. `--out` is then required, and writes only that. */
  product?: string;
}>;

/** Gives a subcommand `--json` and `--out`, and prints the report that `work` returns. */
export function reporting<Options, Arguments extends unknown[] = []>(
  subcommand: Program,
  { isHeavy = false, extensions = [], product }: Abilities,
  work: (terminal: Terminal, options: Options, ...given: Arguments) => Promise<Report>,
): void {
  const known = product ? extensions : [...new Set([...COMMON_EXTENSIONS, ...extensions])];
  const listed = known.map((extension) => `.${extension}`).join(', ');
  subcommand.option('--json', 'print one JSON document instead of a table');
  const purpose = product ?? 'also write the result to a file';
  subcommand[product ? 'requiredOption' : 'option'](
    '--out <file>',
    `${purpose}: ${listed}`,
    (file) => {
      if (known.includes(extensionOf(file))) return file;
      throw new InvalidArgumentError(`Its extension must be one of ${listed}.`);
    },
  );
  if (isHeavy)
    subcommand.option('--threads <n>', 'worker threads (default: one a core)', wholeNumber(1, 256));
  subcommand.action(async () => {
    const options = subcommand.opts();
    const terminal = new Terminal(isHeavy ? options.threads : 1, options.out);
    try {
      const report = await work(
        terminal,
        options as Options,
        ...(subcommand.processedArgs as Arguments),
      );
      if (options.out) writeReport(report, options.out);
      process.stdout.write(options.json ? renderJson(report) : renderTables(report));
    } finally {
      await terminal.close();
    }
  });
}

/** One line that overwrites itself, and only for a person watching. */
export function showProgress({ fraction, label }: Progress): void {
  if (!process.stderr.isTTY) return;
  const percent = fraction === null ? '' : `${Math.round(100 * fraction)}%`;
  process.stderr.write(`\r\x1b[K${[label?.en, percent].filter(Boolean).join(' ')}`);
}
