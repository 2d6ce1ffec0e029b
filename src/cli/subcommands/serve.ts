import { once } from 'node:events';
import type { Command } from 'commander';
import { Session } from '#campaign/session';
import { openFolder } from '#commands/schema';
import { WorkerPool } from '#jobs/pool';
import { programFile } from '#jobs/program-files';
import { wholeNumber } from '#terminal/arguments';

type Options = Readonly<{ port?: number; threads?: number; json?: boolean }>;

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the app to a browser on this machine, and print the address to open')
    .argument('[campaign]', "the campaign's folder (default: the last one, or at first the demo)")
    .option('--port <n>', 'the port on 127.0.0.1 (default: any free one)', wholeNumber(0, 65_535))
    .option('--threads <n>', 'worker threads (default: one a core)', wholeNumber(1, 256))
    .option('--json', 'print the address as one JSON document')
    .action(serve);
}

async function serve(folder: string | undefined, { port, threads, json }: Options): Promise<void> {
  // Loaded here, so that the other subcommands start without them.
  const { Api } = await import('#api/handler');
  const { serveOnLoopback } = await import('#api/server');
  const { switchTo } = await import('#commands/campaign/opening');
  const session = new Session(new WorkerPool(programFile('worker.cjs'), threads));
  const api = new Api(session, programFile('page'));
  try {
    if (folder !== undefined) switchTo(session, openFolder(folder));
    const server = await serveOnLoopback(api, port);
    const stop = Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => once(process, name)));
    console.error('Open this address in a browser on this machine. Ctrl+C stops Sootline.');
    console.log(json ? JSON.stringify({ address: server.address }) : server.address);
    await stop;
    await server.close();
  } finally {
    api.close();
    await session.close();
  }
}
