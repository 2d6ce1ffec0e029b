/** Loaded apart from the writing, which must not wait: the look is the thread's, not the job's. */
export async function loadPdfTools(): Promise<PdfTools> {
  const [{ default: PDFDocument }, plain, bold] = await Promise.all([
    import('pdfkit'),
    import('@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline'),
    import('@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?inline'),
  ]);
  return { PDFDocument, plain: plainFont(plain.default), bold: plainFont(bold.default) };
}
export type PdfTools = Readonly<{ PDFDocument: PDFKit.PDFDocument; plain: Buffer; bold: Buffer }>;

/** With the fonts `plain` and `bold`. */
export function newPdf(
  { PDFDocument, plain, bold }: PdfTools,
  title: string,
  options: PDFKit.PDFDocumentOptions,
): PDFKit.PDFDocument {
  // No font, or it would be Helvetica, whose metrics PDFKit would look for beside its own file.
  const pdf = new PDFDocument({
    ...options,
    info: { Title: title, Creator: 'Sootline' },
    font: '',
  });
  return pdf.registerFont('plain', plain).registerFont('bold', bold);
}

/**
 * The font without its tables of ligatures and kerning. They would turn a user's "->" into an
 * arrow and crowd decimal points, and applying them takes most of a report's time.
 */
function plainFont(dataUrl: string): Buffer {
  const bytes = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
  const directory = bytes.subarray(12, 12 + 16 * bytes.readUInt16BE(4));
  for (const tag of ['GSUB', 'GPOS']) directory.write('x', directory.indexOf(tag));
  return bytes;
}
