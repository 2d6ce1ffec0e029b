import type { Command } from '#campaign/command';
import type { Session } from '#campaign/session';
import { COMMANDS } from '#commands/index';
import { InputError, type Problem } from '#core/problem';
import { answerWithFile } from './files';
import { Jobs, type Call } from './jobs';
import { problemOf, problems } from './messages';
import { pageFile } from './page';
import { Uploads } from './uploads';

export const MAX_REQUEST_MB = 64;

const SECURITY_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    // The second lets the page start its kernel of rays. It allows no JavaScript from text.
    "script-src 'self' 'wasm-unsafe-eval'",
    // Svelte's templates and OpenSeadragon write styles inline. These can load nothing from outside.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "worker-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

/** Everything that the page can reach. Electron and `sootline serve` both put it behind a URL. */
export class Api {
  private readonly jobs: Jobs;
  private readonly uploads: Uploads;

  constructor(
    private readonly session: Session,
    private readonly pageFolder: string,
    private readonly commands: Readonly<Record<string, Command>> = COMMANDS,
  ) {
    this.jobs = new Jobs(session);
    this.uploads = new Uploads(session.inbox);
  }

  /** `basePath` is what comes before the routes in the request's path. */
  async handle(request: Request, basePath = ''): Promise<Response> {
    const response = await this.route(request, basePath).catch((error) =>
      refusal(problemOf(error)),
    );
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
    return response;
  }

  /** Stops every job and removes the uploaded files. */
  close(): void {
    this.jobs.cancelAll();
    this.uploads.discardAll();
  }

  private async route(request: Request, basePath: string): Promise<Response> {
    const { pathname, searchParams } = new URL(request.url);
    const path = pathname.slice(basePath.length);
    const [, route, name = ''] = /^\/api\/([^/]+)(?:\/([^/]+))?$/.exec(path) ?? [];
    if (request.method === 'GET' && route === 'file') {
      return answerWithFile(this.call(name, searchParams.get('input') ?? ''), this.session);
    }
    if (request.method === 'POST' && route) {
      const body = await readBody(request);
      if (route === 'upload') return json(await this.uploads.receive(searchParams, body));
      if (route === 'file') return answerWithFile(this.call(name, body.toString()), this.session);
      if (route === 'cancel') {
        this.jobs.cancel(name);
        return json({});
      }
      const form = { isInPieces: searchParams.has('pieces'), since: searchParams.get('since') };
      const lines = this.jobs.start(this.call(route, body.toString()), form);
      return new Response(lines, { headers: { 'content-type': 'application/x-ndjson' } });
    }
    const file = request.method === 'GET' && (await pageFile(this.pageFolder, path));
    return file || refusal(problems.notFound(path));
  }

  private call(name: string, inputJson: string): Call {
    if (!Object.hasOwn(this.commands, name)) throw new InputError(problems.notFound(name));
    try {
      return { name, command: this.commands[name], input: JSON.parse(inputJson || '{}') };
    } catch {
      throw new InputError(problems.malformed);
    }
  }
}

async function readBody({ body }: Request): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let sizeBytes = 0;
  for await (const piece of (body ?? []) as AsyncIterable<Uint8Array>) {
    sizeBytes += piece.length;
    if (sizeBytes > MAX_REQUEST_MB * 1e6)
      throw new InputError(problems.requestTooLarge(MAX_REQUEST_MB));
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

function json(value: unknown, status = 200): Response {
  const headers = { 'content-type': 'application/json' };
  return new Response(JSON.stringify(value), { status, headers });
}

function refusal(problem: Problem): Response {
  const statuses: Record<string, number> = { 'not-found': 404, 'internal-fault': 500 };
  return json({ problem }, statuses[problem.code] ?? 400);
}
