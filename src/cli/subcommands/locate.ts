import { Option, type Command as Program } from 'commander';
import { inEvent } from '#campaign/location/from-files';
import { locateFiles } from '#campaign/location/locate-files';
import { writeSummaryCards } from '#formats/hypo71/summary-cards';
import type { ReadChoices } from '#formats/text/options';
import { anyNumber, positiveNumber } from '#terminal/arguments';
import { eventJson, eventsTable, failureJson } from '#terminal/origins';
import { addReadOptions } from '#terminal/read-options';
import { reporting } from '#terminal/terminal';

type Options = ReadChoices &
  Partial<{
    out: string;
    stations: string;
    picks: string;
    model: string;
    events: string;
    ignoreElevation: true;
    useElevation: true;
    pickErrorS: number;
    robust: 'none' | 'huber' | 'jeffreys';
    holdDepthKm: number;
  }>;

export function addLocate(program: Program): void {
  const locate: Program = program
    .command('locate')
    .description('locate the events of a HYPO71 deck, or of tables')
    .argument('[deck]', 'a HYPO71 input deck')
    .option('--stations <file>', 'table of stations')
    .option('--picks <file>', 'table of picks')
    .option('--model <file>', 'velocity model')
    .option('--events <file>', 'table of events, whose magnitudes and other columns are kept')
    .option('--ignore-elevation', 'put every station at sea level, as HYPO71 does')
    .addOption(
      new Option('--use-elevation', "use a deck's elevations").conflicts('ignoreElevation'),
    )
    .option('--pick-error-s <s>', 'standard deviation of a weight-0 reading', positiveNumber)
    .addOption(
      new Option('--robust <loss>', 'weigh down large residuals').choices([
        'none',
        'huber',
        'jeffreys',
      ]),
    )
    .option('--hold-depth-km <km>', 'hold every event at this depth', anyNumber);

  reporting(
    addReadOptions(locate),
    { isHeavy: true, extensions: ['pun'] },
    async (terminal, options: Options, deck?: string) => {
      const { stations, picks, model, events } = options;
      if (deck !== undefined && (stations ?? picks ?? model ?? events) !== undefined)
        locate.error('error: give a deck or tables, not both');
      const files =
        deck !== undefined
          ? { deck: terminal.file(deck) }
          : stations && picks && model
            ? {
                stations: terminal.file(stations),
                picks: terminal.file(picks),
                model: terminal.file(model),
                events: terminal.file(events),
              }
            : locate.error('error: give a deck, or all of --stations, --picks and --model');
      const { located, failed, warnings } = await terminal.run(locateFiles, {
        files: { ...files, choices: options },
        useElevation: options.ignoreElevation ? false : options.useElevation,
        pickErrorS: options.pickErrorS,
        robustLoss: options.robust,
        heldDepthKm: options.holdDepthKm,
      });
      // The workers give back their memory before a long answer is written out.
      await terminal.session.pool.close();
      terminal.warn([...failed.map(({ event, problem }) => inEvent(event, problem)), ...warnings]);
      const notLocated = failed.map(failureJson);
      const table = options.out ? await import('#formats/table/kinds/events') : null;
      return {
        json: { events: located.map(eventJson), failed: notLocated },
        tables: () => [
          eventsTable(located),
          {
            title: 'Not located',
            columns: ['event', 'reason'],
            rows: notLocated.map(({ event, reason }) => [event, reason]),
          },
        ],
        files: {
          csv: () => table!.writeEvents(located),
          pun: () => {
            const cards = writeSummaryCards(located);
            terminal.warn(cards.warnings);
            return cards.content;
          },
        },
      };
    },
  );
}
