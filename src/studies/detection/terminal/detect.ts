import { closeSync, openSync, readSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command as Program } from 'commander';
import type { LocatorSetup } from '#campaign/location/method/locator';
import { checkCoverage } from '#campaign/travel-time/method/blocks/coverage';
import { groupBy } from '#core/lists';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { describeProblem, type Problem } from '#core/problem';
import { readAnyModel, readAnyStations } from '#formats/any-file';
import { writeEvents } from '#formats/table/kinds/events';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import type { SourceReading } from '#terminal/detect-source';
import { filesUnder } from '#terminal/folders';
import { associationJson, picksTable } from '#terminal/found-events';
import { eventsTable } from '#terminal/origins';
import { addReadOptions } from '#terminal/read-options';
import type { Report, Table } from '#terminal/report';
import { reporting, type Terminal } from '#terminal/terminal';
import { detectFiles, type DetectedEvent } from './from-files';
import { Journal } from './journal';
import { SOURCES } from './sources';

type Options = ReadChoices &
  Readonly<{ stations: string; model: string }> &
  Partial<{ responses: string[]; templates: true; resume: string; out: string }>;

const HEAD_BYTES = 4096;

export function addDetect(program: Program): void {
  const subcommand = program
    .command('detect')
    .description('find, pick and locate the events of continuous records')
    .argument('<files...>', 'waveform files, or folders of them')
    .requiredOption('--stations <file>', 'table of stations')
    .requiredOption('--model <file>', 'velocity model')
    .option('--responses <files...>', 'instrument responses, for ML')
    .option('--templates', "add what the clear events' waveforms find")
    .option(
      '--resume <file>',
      'keep the progress in this file, and go on from it (default: OUT.progress, until the end)',
    );
  for (const source of SOURCES) source.addOptions(subcommand);
  reporting(addReadOptions(subcommand), { isHeavy: true }, detect);
}

async function detect(terminal: Terminal, options: Options, given: string[]): Promise<Report> {
  const setup = await readSetup(terminal, options);
  const responses = (options.responses ?? []).flatMap((path) => filesUnder(path));
  const journalPath = options.resume ?? (options.out && `${options.out}.progress`);
  const others = new Set(
    [options.stations, options.model, options.out, journalPath, ...responses].map(whole),
  );
  const paths = [
    ...new Map(given.flatMap((path) => filesUnder(path)).map((path) => [whole(path), path])),
  ]
    .filter(([full, path]) => given.includes(path) || !others.has(full))
    .map(([, path]) => path);
  const tokens = new Map(paths.map((path) => [path, terminal.file(path)]));
  const claimed = groupBy(paths, (path) =>
    SOURCES.find((one) => one.claims(path, headOf(path), options as never)),
  );
  const read: SourceReading[] = [];
  for (const [source, own] of claimed)
    if (source) read.push(await source.read(terminal, own, options as never, setup));

  const brought = {
    picks: read.flatMap(({ picks }) => picks),
    watches: read.flatMap(({ watches }) => watches),
  };
  const detected = await terminal.run(detectFiles(setup, new Journal(journalPath), brought), {
    waveforms: (claimed.get(undefined) ?? []).map((path) => tokens.get(path)!),
    responses: responses.map((path) => terminal.file(path)),
    withTemplates: !!options.templates,
  });
  terminal.warn(detected.warnings);
  let { events } = detected;
  const added: { json: object; tables: Table[] }[] = [];
  for (const reading of read) {
    const finished = await reading.finish(events);
    events = finished.events ?? events;
    added.push(finished);
  }
  if (journalPath && !options.resume) rmSync(journalPath, { force: true });
  const notes = detected.warnings.map((found) => describeProblem(found).en);
  return {
    json: Object.assign(
      { ...documentOf(events), templateCount: detected.templateCount, notes },
      ...added.map(({ json }) => json),
    ),
    tables: () => [
      eventsTable(events),
      matchesTable(events),
      picksTable(events),
      ...added.flatMap(({ tables }) => tables),
    ],
    files: { csv: () => writeEvents(events) },
  };
}

async function readSetup(terminal: Terminal, options: Options): Promise<LocatorSetup> {
  const choices = { ...options, warn: (found: Problem) => terminal.warn([found]) };
  const source = (path: string): ReturnType<typeof loadSource> =>
    loadSource(terminal.session.inbox.get(terminal.file(path)));
  const stations = await readAnyStations(await source(options.stations), choices);
  const model = await readAnyModel(await source(options.model), choices);
  terminal.warn(checkCoverage(model.blocks, stations));
  return { stations, model, settings: DEFAULT_LOCATION_SETTINGS };
}

function whole(path?: string): string | undefined {
  return path && resolve(path);
}

/** Empty if it cannot be read, which its reader will then say. */
function headOf(path: string): Uint8Array {
  const head = Buffer.alloc(HEAD_BYTES);
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    return head.subarray(0, readSync(file, head));
  } catch {
    return head.subarray(0, 0);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function documentOf(found: readonly DetectedEvent[]): object {
  const { events, picks } = associationJson(found);
  const described = events.map((event, at) => {
    const { templateId = null, correlation = null } = found[at].match ?? {};
    return { ...event, template: templateId, correlation };
  });
  return { events: described, picks };
}

function matchesTable(events: readonly DetectedEvent[]): Table {
  return {
    title: 'Found by templates',
    columns: ['event', 'template', 'correlation', 'amplitude_ratio'],
    rows: events.flatMap(({ id, match }) =>
      match ? [[id, match.templateId, match.correlation.toFixed(2), match.amplitudeRatio]] : [],
    ),
  };
}
