import type { Command as Program } from 'commander';
import { inEvent } from '#campaign/location/from-files';
import { auxiliaryPlane, axesOf } from '#core/double-couple';
import { bestMagnitude } from '#core/event';
import { NEW_LAYOUT } from '#formats/nordic/layouts';
import { writeNordic } from '#formats/nordic/write';
import { writeQuakeMl } from '#formats/quakeml/write';
import type { ReadChoices } from '#formats/text/options';
import { failureJson } from '#terminal/origins';
import { addReadOptions } from '#terminal/read-options';
import { fixed, type Table } from '#terminal/report';
import { reporting } from '#terminal/terminal';
import { writeMeca } from './formats/meca';
import { mechanismsOfFiles, type SolvedEvent } from './from-files';

type Options = ReadChoices &
  Readonly<{ stations: string; picks: string; model: string; events?: string; composite?: true }>;

export function addMechanism(program: Program): void {
  const subcommand = program
    .command('mechanism')
    .description('find focal mechanisms from the first motions of P')
    .requiredOption('--stations <file>', 'table of stations')
    .option('--events <file>', 'table of events (needed unless the picks bring their origins)')
    .requiredOption('--picks <file>', 'table of picks, with polarities')
    .requiredOption('--model <file>', 'velocity model')
    .option('--composite', 'pool all events in one mechanism');

  const abilities = { isHeavy: true, extensions: ['meca', 'xml', 'nordic'] };
  reporting(addReadOptions(subcommand), abilities, async (terminal, options: Options) => {
    const { solved, failed, warnings } = await terminal.run(mechanismsOfFiles, {
      files: {
        stations: terminal.file(options.stations),
        events: terminal.file(options.events),
        picks: terminal.file(options.picks),
        model: terminal.file(options.model),
        choices: options,
      },
      isComposite: options.composite,
    });
    if (!options.events && solved.length === 0 && failed.every(isUnlocated))
      subcommand.error('error: the picks bring no origins, so give --events');
    terminal.warn([...warnings, ...failed.map(({ event, problem }) => inEvent(event, problem))]);
    const unsolved = failed.map(failureJson);
    return {
      json: { mechanisms: solved.map(mechanismJson), failed: unsolved },
      tables: () => [
        mechanismsTable(solved),
        {
          title: 'No mechanism',
          columns: ['event', 'reason'],
          rows: unsolved.map(({ event, reason }) => [event, reason]),
        },
      ],
      files: {
        meca: () =>
          writeMeca(
            solved.map((one) => ({
              ...one,
              ...one.origin,
              magnitude: bestMagnitude(one.magnitudes, one.origin),
            })),
          ),
        xml: () => writeQuakeMl(solved).content,
        nordic: () => {
          const written = writeNordic(solved, NEW_LAYOUT);
          terminal.warn(written.warnings);
          return written.content;
        },
      },
    };
  });
}

function isUnlocated({ problem }: { problem: { code: string } }): boolean {
  return problem.code === 'no-origin';
}

function mechanismJson({ id, mechanism }: SolvedEvent): object {
  const { doubts: _, ratios: __, ratioMisfit: ___, ...figures } = mechanism;
  return { event: id, ...figures, auxiliary: auxiliaryPlane(mechanism), axes: axesOf(mechanism) };
}

function mechanismsTable(solved: readonly SolvedEvent[]): Table {
  return {
    columns: [
      ...['event', 'strike_deg', 'dip_deg', 'rake_deg', 'error_deg', 'misfit', 'quality'],
      ...['polarities', 'p_trend_deg', 'p_plunge_deg', 't_trend_deg', 't_plunge_deg', 'second'],
    ],
    rows: solved.map(({ id, mechanism: one }) => {
      const { p, t } = axesOf(one);
      const whole = (anglesDeg: number[]) => anglesDeg.map((angle) => fixed(angle, 0));
      const { second } = one;
      return [
        id,
        ...whole([one.strikeDeg, one.dipDeg, one.rakeDeg, one.errorDeg]),
        fixed(one.misfit, 2),
        one.quality,
        one.polarities,
        ...whole([p.trendDeg, p.plungeDeg, t.trendDeg, t.plungeDeg]),
        second && whole([second.strikeDeg, second.dipDeg, second.rakeDeg]).join('/'),
      ];
    }),
  };
}
