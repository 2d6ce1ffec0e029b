// One request of each kind to a tree's built `sootline serve`, and the form of each answer.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { unionOf } from './compiler.mjs';

const STATIONS = 'station,latitude,longitude,elevation_m\nAAA,17.3,-93.2,500\n';
/** Enough for a list to come in pieces. */
const EVENTS = [
  'event,origin_time,latitude,longitude,depth_km',
  ...Array.from({ length: 2001 }, (_, at) => `${at},${new Date(at * 1e6).toJSON()},17,-93,5`),
].join('\n');

export async function httpAnswersOf(root) {
  const folder = mkdtempSync(join(tmpdir(), 'sootline-http-'));
  const [cli, campaign] = [join(root, 'dist/cli.cjs'), join(folder, 'campaign')];
  const env = { ...process.env, SOOTLINE_HOME: join(folder, 'home') };
  writeFileSync(join(folder, 'events.csv'), EVENTS);
  execFileSync(process.execPath, [cli, 'import', campaign, join(folder, 'events.csv')], { env });
  const stdio = ['ignore', 'pipe', 'ignore'];
  const server = spawn(process.execPath, [cli, 'serve', campaign], { env, stdio });
  const closed = once(server, 'close');
  try {
    for await (const address of createInterface(server.stdout)) return await converse(address);
    throw new Error('sootline serve printed no address.');
  } finally {
    server.kill();
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }
}

async function converse(address) {
  const answers = {};
  async function ask(title, path, body) {
    const response = await fetch(address + path, { method: body ? 'POST' : 'GET', body });
    const [text, type] = [await response.text(), response.headers.get('content-type')];
    const lines = /json/.test(type) ? text.trim().split('\n') : [];
    const documents = lines.map((line) => JSON.parse(line));
    const [first, last] = [documents[0], documents.at(-1)];
    answers[title] = {
      head: {
        status: response.status,
        type,
        disposition: response.headers.get('content-disposition')?.split('=')[0],
        problem: (last?.ending ?? last)?.problem?.code,
      },
      lines: documents.filter((line) => !line.progress).map(shapeOfValue),
    };
    return first;
  }
  const [id, sizeBytes] = [randomUUID(), STATIONS.length];
  const upload = (offsetBytes) =>
    `api/upload?${new URLSearchParams({ id, name: 'stations.csv', sizeBytes, offsetBytes })}`;
  await ask('POST upload, a piece', upload(0), STATIONS.slice(0, 9));
  const { token } = await ask('POST upload, the last piece', upload(9), STATIONS.slice(9));
  const { job } = await ask('POST command', 'api/import.apply', JSON.stringify({ files: [token] }));
  await ask('POST command?pieces', 'api/events.list?pieces', '{}');
  await ask('POST cancel', `api/cancel/${job}`, '{}');
  const input = '{"format":"stations"}';
  await ask('GET file', `api/file/export.file?${new URLSearchParams({ input })}`);
  await ask('POST file', 'api/file/export.file', input);
  await ask('GET file, of a command that gives none', 'api/file/events.list');
  await ask('POST command that gives a file', 'api/export.file', input);
  await ask('POST command, with a bad value', 'api/import.apply', '{"files":3}');
  await ask('POST command, with bad JSON', 'api/events.list', '{');
  await ask('POST command that does not exist', 'api/no.such', '{}');
  return answers;
}

export function shapeOfValue(value) {
  if (value === null) return 'null';
  if (Array.isArray(value)) return { list: unionOf(value.slice(0, 1).map(shapeOfValue)) };
  if (typeof value !== 'object') return typeof value;
  const fields = Object.entries(value).map(([name, held]) => [name, shapeOfValue(held)]);
  return { fields: Object.fromEntries(fields) };
}
