import type { Command as Program } from 'commander';
import { associateFiles } from '#campaign/association/from-files';
import { writeEvents } from '#formats/table/kinds/events';
import type { ReadChoices } from '#formats/text/options';
import { associationJson, picksTable } from '#terminal/found-events';
import { eventsTable } from '#terminal/origins';
import { addReadOptions } from '#terminal/read-options';
import type { Report } from '#terminal/report';
import { reporting, type Terminal } from '#terminal/terminal';

type Options = ReadChoices & Readonly<{ stations: string; picks: string[]; model: string }>;

export function addAssociate(program: Program): void {
  const subcommand = program
    .command('associate')
    .description("make located events of a picker's loose picks")
    .requiredOption('--stations <file>', 'table of stations')
    .requiredOption(
      '--picks <files...>',
      'tables of PhaseNet, EQTransformer, SeisBench or your own',
    )
    .requiredOption('--model <file>', 'velocity model');
  reporting(addReadOptions(subcommand), { isHeavy: true }, associate);
}

async function associate(terminal: Terminal, options: Options): Promise<Report> {
  const { events, warnings } = await terminal.run(associateFiles, {
    stations: terminal.file(options.stations),
    picks: options.picks.map((file) => terminal.file(file)),
    model: terminal.file(options.model),
    choices: options,
  });
  terminal.warn(warnings);
  return {
    json: { ...associationJson(events), notes: warnings.map(({ text }) => text.en) },
    tables: () => [eventsTable(events), picksTable(events)],
    files: { csv: () => writeEvents(events) },
  };
}
