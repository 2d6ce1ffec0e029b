import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Option, type Command as Program } from 'commander';
import { z } from 'zod';
import { MOST_THREADS, Script } from '#api/script';
import { commandNamed, COMMANDS_BY_NAME } from '#api/script-inputs';
import { problems } from '#api/script-messages';
import type { ScriptFile } from '#api/script-results';
import { INTERRUPTED } from '#campaign/command';
import { Inbox } from '#campaign/inbox';
import { attempt, describeProblem, InputError } from '#core/problem';
import { readJson } from '#formats/text/json';
import { loadSource } from '#formats/text/load-source';
import type { Source } from '#formats/text/source';
import { DATABASE_NAME } from '#store/format';
import { wholeNumber } from '#terminal/arguments';
import { printable, refuseAsOutput, renderJson, renderTables, writeFile } from '#terminal/report';
import { showProgress } from '#terminal/terminal';
import { commandHelp, commandList } from '../command-help';

type Options = Partial<
  Record<'list' | 'json' | 'ignoreUnknown', true> &
    Record<'input' | 'out', string> & { threads: number }
>;

const STANDARD_INPUT = '-';
const EXIT_INTERRUPTED = 130;

export function addRun(program: Program): void {
  const run: Program = program
    .command('run')
    .description('run any command of the window on a campaign, and print its result as JSON')
    .usage('[options] <campaign> <command> [json]')
    .argument('[campaign]', "the campaign's folder")
    .argument('[command]', 'such as location.relocate; with --help, its input is shown')
    .argument('[json]', 'its input (default: {}), or - to read standard input')
    .addOption(new Option('--list', 'list the commands').conflicts(['input', 'out']))
    .option('--input <file>', 'read the JSON from this file')
    .option('--ignore-unknown', 'pass over fields that the command does not take')
    .option('--json', 'print one JSON document on one line, even for a file')
    .option('--out <file>', 'write the file that the command gives, or also write its JSON')
    .option('--threads <n>', 'worker threads (default: one a core)', wholeNumber(1, MOST_THREADS));

  function requireKnown(name: string): string {
    const { problem } = attempt(() => commandNamed(name));
    return problem ? run.error(`error: ${printable(problem.text.en)}`) : name;
  }

  const usage = run.helpInformation.bind(run);
  run.helpInformation = (context) => {
    const named = run.args.find((word) => COMMANDS_BY_NAME.has(word));
    const name = named ?? run.args.filter((word) => /^\w+\.\w+$/.test(word)).at(-1);
    return name ? commandHelp(requireKnown(name)) : usage(context);
  };

  run.action(async (folder?: string, name?: string, json?: string) => {
    const options = run.opts<Options>();
    if (options.list) {
      if (name !== undefined) run.error('error: --list takes no command');
      return void process.stdout.write((options.json ? renderJson : renderTables)(commandList()));
    }
    if (folder === undefined || name === undefined)
      run.error('error: give a campaign and a command, or --list');
    if (json !== undefined && options.input !== undefined)
      run.error('error: give the JSON or --input, not both');
    await runOn(folder, requireKnown(name), await readInput(json, options), options);
  });
}

async function readInput(json = '{}', { input, out }: Options): Promise<unknown> {
  const read = (source: Source): unknown => readJson(source, z.unknown());
  if ((input ?? json) === STANDARD_INPUT)
    return read({ name: 'standard input', bytes: await buffer(process.stdin) });
  if (input !== undefined) {
    if (out) refuseAsOutput(input, out);
    const inbox = new Inbox();
    return read(await loadSource(inbox.get(inbox.add(input))));
  }
  const { value, problem } = attempt(() => read({ name: 'JSON', bytes: Buffer.from(json) }));
  if (problem) throw new InputError(problems.notJson(json));
  return value;
}

async function runOn(
  folder: string,
  name: string,
  input: unknown,
  options: Options,
): Promise<void> {
  const { out, threads, ignoreUnknown } = options;
  const onFile = (path: string): void => void (out && refuseAsOutput(path, out));
  onFile(join(folder, DATABASE_NAME));
  const script = new Script(folder, { threads, onFile });
  const job = new AbortController();
  const interrupt = (): void => job.abort(INTERRUPTED);
  process.once('SIGINT', interrupt);
  try {
    const control = { signal: job.signal, onProgress: showProgress, ignoreUnknown };
    const work = script.run(name, input, control);
    const result = await work.finally(() => showProgress({ fraction: null }));
    if (isFile(result)) script.notices.push(...(result.warnings ?? []));
    deliver(name, result, options);
  } catch (error) {
    if (error !== INTERRUPTED) throw error;
    console.error('sootline: stopped, and nothing was changed.');
    process.exitCode = EXIT_INTERRUPTED;
  } finally {
    process.off('SIGINT', interrupt);
    for (const notice of script.notices)
      console.error(`warning: ${printable(describeProblem(notice).en)}`);
    await script.close();
  }
}

function deliver(name: string, result: unknown, { out, json }: Options): void {
  const asJson = (value: unknown): string =>
    `${JSON.stringify(value ?? null, withBase64, json ? undefined : 2)}\n`;
  if (!isFile(result)) {
    // First, as the change is saved even if the file cannot be written.
    process.stdout.write(asJson(result));
    if (out) writeFile(out, asJson(result));
  } else if (out) {
    writeFile(out, result.bytes);
    const { mediaType, bytes } = result;
    process.stdout.write(asJson({ file: out, mediaType, sizeBytes: bytes.length }));
  } else if (json) process.stdout.write(asJson(result));
  else if (!process.stdout.isTTY) process.stdout.write(result.bytes);
  else if (/^text\/|json|xml$/.test(result.mediaType))
    process.stdout.write(printable(new TextDecoder().decode(result.bytes).replaceAll('\r', '')));
  else throw new InputError(problems.needsOut(name));
}

function isFile(result: unknown): result is ScriptFile {
  const { bytes, mediaType } = (result ?? {}) as Partial<ScriptFile>;
  return bytes instanceof Uint8Array && mediaType !== undefined;
}

/** It looks in the holder, as a Buffer has been turned into a list by the time that it is passed. */
function withBase64(this: Record<string, unknown>, name: string, value: unknown): unknown {
  const held = this[name];
  return held instanceof Uint8Array ? Buffer.from(held).toString('base64') : value;
}
