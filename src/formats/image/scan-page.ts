import { roundTo } from '#core/statistics';
import type { RasterShape } from './pyramid';
import type { ImageFormat } from './signature';

/** Programs write 72 or 96 when they know nothing, and no scan so coarse can be read. */
const LEAST_CREDIBLE_DPI = 100;

export type ScanFile = Readonly<{
  name: string;
  path: string;
  /** From 1. With none given, it is the first that holds a scan. */
  page?: number;
  /** Disregards the turn that a camera noted, as version 0.1.0 did. */
  isAsStored?: boolean;
}>;

export type PageHeader = RasterShape &
  Readonly<{
    bitsPerSample: number;
    /** Across and down; null where the file does not say. */
    dpi: readonly [number, number] | null;
    /** It is read as a viewer shows it, which is not how its rows are stored. */
    isTurned?: boolean;
  }>;

export type ScanHeader = PageHeader &
  Readonly<{
    format: ImageFormat;
    page: number;
    /** In the whole file, with any that hold no scan. */
    pages: number;
  }>;

/** Is handed `STRIP_ROWS` rows at a time from the top, in a buffer that is reused. */
export type TakeStrip = (pixels: Uint8Array, topPx: number) => void;

export type ScanPage = Readonly<{
  header: PageHeader;
  /** Throws unless every row is there. */
  verify(): void;
  /** In 8 bits. It throws, too, unless every row is there. */
  read(take: TakeStrip): void;
}>;

/** An open file of any format. */
export type ScanPages = Readonly<{
  count: number;
  /** Null for a page that holds no scan. It can be used until the next is asked for. */
  open(page: number): ScanPage | null;
}>;

/** "p." serves both languages. */
export function pageName(fileName: string, page: number): string {
  return `${fileName} p. ${page}`;
}

export function credibleDpi(across: number, down: number): PageHeader['dpi'] {
  const dpi = [roundTo(across, 1), roundTo(down, 1)] as const;
  return Math.min(...dpi) >= LEAST_CREDIBLE_DPI ? dpi : null;
}
