import { chained, shift, type Affine } from '#core/affine';
import { InputError, type Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { encodeGrey, type WrittenFormat } from '#formats/image/encode';
import {
  decodeGreyScan,
  listScans,
  MAX_MEGAPIXELS,
  requireWithinLimits,
  type ScanFile,
} from '#formats/image/scan';
import { pageName } from '#formats/image/scan-page';
import type { TaskContext } from '#jobs/task-context';
import { arrange, MOST_PIECES } from '../method/stitch/arrange';
import { canvasOf } from '../method/stitch/canvas';
import { problems } from '../method/stitch/messages';
import { paint } from '../method/stitch/paint';
import type { Piece } from '../method/stitch/piece';

/** Over a stroke's half width at 600 dpi. */
const POOR_FIT_PX = 2;
/** Of all pieces together: the largest sheet, with its overlaps. */
const MOST_MEGAPIXELS = 1.5 * MAX_MEGAPIXELS;
/** Of the progress: when the pieces are read, matched and painted. */
const [READ, MATCHED, PAINTED] = [0.15, 0.6, 0.75];

/** With no page, every scan in the file is a piece. `dpi` stands for the file's own. */
export type PieceFile = ScanFile & Readonly<{ dpi?: number | null }>;

export type Stitched = Readonly<{
  bytes: Uint8Array;
  widthPx: number;
  heightPx: number;
  dpi: number | null;
  /** `move` takes a piece's pixels to those of the stitched image. */
  pieces: { name: string; page: number; misfitPx: number; move: Affine }[];
  warnings: Problem[];
}>;

export async function stitchScans(
  { files, format }: { files: PieceFile[]; format: WrittenFormat },
  { report }: TaskContext,
): Promise<Stitched> {
  const pages = await pagesOf(files);
  const pieces: Piece[] = [];
  for (const page of pages) {
    report((READ * pieces.length) / pages.length);
    const image = await decodeGreyScan(page);
    pieces.push({ ...image, name: page.label, dpi: page.dpi ?? image.dpi?.[1] ?? null });
  }
  const placed = arrange(pieces, (fraction) => report(READ + (MATCHED - READ) * fraction));
  report(MATCHED);
  const canvas = canvasOf(placed);
  requireWithinLimits(canvas.right - canvas.left + 1, canvas.bottom - canvas.top + 1);
  const { pixels, ...size } = paint(placed, canvas);
  report(PAINTED);
  const [{ dpi }] = pieces;
  return {
    ...size,
    dpi,
    bytes: await encodeGrey(pixels, { ...size, dpi }, format),
    pieces: placed.map(({ misfitPx, move }, at) => ({
      name: pages[at].name,
      page: pages[at].page,
      misfitPx,
      move: chained(move, shift(-canvas.left, -canvas.top)),
    })),
    warnings: placed
      .filter(({ misfitPx }) => misfitPx > POOR_FIT_PX)
      .map(({ misfitPx, piece }) => ({
        ...problems.poorFit(misfitPx),
        place: { file: piece.name },
      })),
  };
}

/** Refuses too many or too much before anything is decoded. */
async function pagesOf(
  files: PieceFile[],
): Promise<(PieceFile & { page: number; label: string })[]> {
  const pages = [];
  for (const file of files) {
    const scans = await listScans(file);
    for (const { page, widthPx, heightPx } of scans) {
      const label = scans.length > 1 ? pageName(file.name, page) : file.name;
      pages.push({ ...file, page, label, megapixels: (widthPx * heightPx) / 1e6 });
    }
  }
  if (pages.length < 2 || pages.length > MOST_PIECES)
    throw new InputError(problems.pieceCount(pages.length, MOST_PIECES));
  if (sum(pages.map(({ megapixels }) => megapixels)) > MOST_MEGAPIXELS)
    throw new InputError(problems.tooLarge(MOST_MEGAPIXELS));
  return pages;
}
