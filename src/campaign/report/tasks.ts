import type { Language } from '#core/text';
import { forPrint, PRINT_COLOURS, setLook } from '#figures/look';
import { loadGeography } from '#figures/map/geography';
import type { ReportDocument } from '#figures/report/document';
import { writePdfFigure, writeSvgFigure, type Sheet } from '#formats/figure/write';
import { writeHtmlReport } from '#formats/report/html';
import { writePdfReport } from '#formats/report/pdf';
import { loadPdfTools } from '#formats/report/pdf-tools';

type Request = Readonly<{ report: ReportDocument; format: 'html' | 'pdf'; language: Language }>;

export async function write({ report, format, language }: Request): Promise<string | Uint8Array> {
  const geography = await loadGeography();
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
