import type { Command as Program } from 'commander';
import { RAD_PER_DEG } from '#core/geodesy';
import { roundTo } from '#core/statistics';
import { extensionOf } from '#terminal/report';
import { reporting } from '#terminal/terminal';
import { problems } from '../method/stitch/messages';
import { stitchCommands } from '../sheets/stitch';

const FORMATS = { png: 'png', tif: 'tif', tiff: 'tif', jpg: 'jpg', jpeg: 'jpg' } as const;

export function addStitch(program: Program): void {
  const subcommand = program
    .command('stitch')
    .description('join the overlapping scans of one sheet into one image')
    .argument('<pieces...>', 'PNG, JPEG, TIFF or PDF; each page is a piece');
  const abilities = {
    isHeavy: true,
    extensions: Object.keys(FORMATS),
    product: 'the stitched image',
  };
  reporting<{ out: string }, [string[]]>(
    subcommand,
    abilities,
    async (terminal, { out }, paths) => {
      const extension = extensionOf(out) as keyof typeof FORMATS;
      const { bytes, warnings, ...found } = await terminal.run(stitchCommands['scan.stitch'], {
        scans: paths.map((path) => terminal.file(path)),
        format: FORMATS[extension],
      });
      const pieces = found.pieces.map(({ name, page, misfitPx, move: [a, b, , , x, y] }) => ({
        file: name,
        misfitPx,
        page,
        x: roundTo(x, 2),
        y: roundTo(y, 2),
        turnDeg: roundTo(Math.atan2(b, a) / RAD_PER_DEG, 4),
        scale: roundTo(Math.hypot(a, b), 6),
      }));
      const [{ file, x, y }] = pieces;
      terminal.warn(warnings);
      if (x !== 0 || y !== 0) terminal.warn([{ ...problems.moved(x, y), place: { file } }]);
      const columns = ['file', 'misfit_px', 'page', 'x', 'y', 'turn_deg', 'scale'];
      return {
        json: { ...found, pieces },
        tables: () => [{ columns, rows: pieces.map(Object.values) }],
        files: { [extension]: () => bytes },
      };
    },
  );
}
