import { coarsened, Relief, type ElevationGrid } from '#core/elevation';
import type { Language } from '#core/text';
import { forPrint, PRINT_COLOURS, setLook } from '#figures/look';
import { loadGeography, type OwnGround } from '#figures/map/geography';
import type { ReportDocument } from '#figures/report/document';
import { readDem } from '#formats/dem/read';
import { writePdfFigure, writeSvgFigure, type Sheet } from '#formats/figure/write';
import { writeHtmlReport } from '#formats/report/html';
import { writePdfReport } from '#formats/report/pdf';
import { loadPdfTools } from '#formats/report/pdf-tools';
import type { StoredGround } from '../study';

type Request = Readonly<{
  report: ReportDocument;
  format: 'html' | 'pdf';
  language: Language;
  ground?: StoredGround;
}>;

async function loadGround({ tiles = [], ...rest }: StoredGround = {}): Promise<OwnGround> {
  const grids: ElevationGrid[] = [];
  for (const { file, coarsening } of tiles)
    grids.push(coarsened((await readDem(file)).grid, coarsening));
  return { ...rest, relief: grids.length > 0 ? new Relief(grids) : undefined };
}

export async function write({
  report,
  format,
  language,
  ground,
}: Request): Promise<string | Uint8Array> {
  const geography = { ...(await loadGeography()), own: await loadGround(ground) };
  const tools = format === 'pdf' && (await loadPdfTools());
  setLook({ colours: PRINT_COLOURS, language, isDark: false });
  return forPrint(() =>
    tools ? writePdfReport(report, geography, tools) : writeHtmlReport(report, geography),
  );
}

type FigureRequest = Readonly<{ sheet: Sheet; format: 'svg' | 'pdf' }>;

export async function writeFigure({ sheet, format }: FigureRequest): Promise<string | Uint8Array> {
  return (format === 'svg' ? writeSvgFigure : writePdfFigure)(sheet, await loadPdfTools());
}
