import { InvalidArgumentError, type Command as Program } from 'commander';
import { attempt } from '#core/problem';
import type { ReadChoices } from '#formats/text/options';
import { anyNumber, numberList, wholeNumber } from '#terminal/arguments';
import { addReadOptions } from '#terminal/read-options';
import { fixed } from '#terminal/report';
import { reporting } from '#terminal/terminal';
import { writeCells } from '../formats/cell-table';
import { writeVtk } from '../formats/vtk';
import { gridFile } from '../grid-file';
import { parseEdges } from '../method/blocks/edges';

type Options = ReadChoices & { model: string } & Partial<
    Record<'origin' | 'xKm' | 'yKm' | 'zKm', number[]> &
      Record<'azimuthDeg' | 'group', number> &
      Record<'strips' | 'fixTop', true>
  >;

function edgeList(written: string): number[] {
  const { value, problem } = attempt(() => parseEdges(written));
  if (problem) throw new InvalidArgumentError(problem.text.en);
  return value;
}

export function addGrid(program: Program): void {
  const grid = program
    .command('grid')
    .description('make blocks, strips or megablocks from a model or from a result of invert')
    .requiredOption('--model <file>', 'layers, blocks or a result; its grid is the default')
    .option('--origin <lat,lon>', 'of the grid', numberList(2))
    .option('--azimuth-deg <deg>', 'of the y axis', anyNumber)
    .option('--x-km <edges>', 'along strike, as -45:45:9 or -45,-10,45', edgeList)
    .option('--y-km <edges>', 'across strike', edgeList)
    .option('--z-km <edges>', 'in depth', edgeList)
    .option('--strips', 'join the cells along x')
    .option('--group <n>', 'join cells of like velocity into n megablocks', wholeNumber(1, 999))
    .option('--fix-top', 'hold the top level in an inversion');

  reporting(addReadOptions(grid), { extensions: ['vtk'] }, async (terminal, options: Options) => {
    const { model, origin, azimuthDeg, xKm, yKm, zKm, strips, group, fixTop } = options;
    const { blocks, warnings } = await terminal.run(gridFile, {
      model: terminal.file(model),
      choices: options,
      grid: {
        origin: origin && { latitude: origin[0], longitude: origin[1] },
        azimuthDeg,
        xKm,
        yKm,
        zKm,
      },
      isStrips: strips,
      groupCount: group,
      isTopFixed: fixTop,
    });
    terminal.warn(warnings);
    return {
      json: blocks,
      tables: () => [
        {
          columns: ['region', 'vp_km_s', 'vs_km_s', 'fixed'],
          rows: blocks.regions.map((one) => [
            one.name,
            fixed(one.vpKmS, 3),
            fixed(one.vsKmS, 3),
            one.fixed ? 'yes' : 'no',
          ]),
        },
      ],
      files: { csv: () => writeCells(blocks), vtk: () => writeVtk(blocks) },
    };
  });
}
