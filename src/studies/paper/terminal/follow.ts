import type { Command as Program } from 'commander';
import type { Pixel } from '#core/pixel';
import { numberList, pageOption } from '#terminal/arguments';
import { reporting } from '#terminal/terminal';
import { scanCommands } from '../from-files';

type Options = Readonly<{ start: Pixel; end: Pixel; via?: Pixel[]; page?: number }>;

function pixel(written: string): Pixel {
  const [x, y] = numberList(2)(written);
  return { x, y };
}

export function addFollow(program: Program): void {
  const subcommand = program
    .command('follow')
    .description('trace one line of a scan between two pixels, with no time scale')
    .argument('<scan>', 'PNG, JPEG, TIFF or PDF')
    .addOption(pageOption())
    .requiredOption('--start <x,y>', 'one end, in pixels from the top left', pixel)
    .requiredOption('--end <x,y>', 'the other end', pixel)
    .option(
      '--via <x,y>',
      'a pixel that it must pass through; may be repeated',
      (written, earlier: Pixel[] = []) => [...earlier, pixel(written)],
    );
  reporting<Options, [string]>(
    subcommand,
    { isHeavy: true },
    async (terminal, { start, end, via = [], page }, path) => {
      const found = await terminal.run(scanCommands['scan.follow'], {
        scan: terminal.file(path),
        page,
        through: [start, ...via, end],
      });
      terminal.warn(found.warnings);
      const points = found.points.map(({ x, y }) => [x, y]);
      const uncertain = found.uncertain.map(({ from, to }) => ({
        from: [from.x, from.y],
        to: [to.x, to.y],
      }));
      return {
        json: { points, uncertain },
        tables: () => [
          { columns: ['x', 'y'], rows: points },
          {
            title: 'Unsure',
            columns: ['from_x', 'from_y', 'to_x', 'to_y'],
            rows: uncertain.map(({ from, to }) => [...from, ...to]),
          },
        ],
      };
    },
  );
}
