/// <reference types="emscripten" />
import { fstatSync, readSync } from 'node:fs';
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { InputError } from '#core/problem';
import { problems } from '../messages';

/** PDFium counts a file's bytes in 32 bits. */
const MAX_FILE_GB = 2;
/** A whole PDF has its end marker this near its end, even if a scanner padded it. */
const TAIL_BYTES = 65_536;
const LOCKED_ERRORS = [4, 5];

/** PDFium, and the means to pass values to and from its memory. */
export class Pdfium {
  private constructor(readonly api: WrappedPdfiumModule) {}

  /** A new one for each file: its memory never shrinks, but goes when it does. */
  static async start(): Promise<Pdfium> {
    const { init } = await import('@embedpdf/pdfium');
    const api = await init({ print: () => {}, printErr: () => {} });
    api.PDFiumExt_Init();
    return new Pdfium(api);
  }

  /** It holds only until the next call, which may move the memory. */
  bytesAt(address: number, length: number): Uint8Array {
    const start = address >>> 0;
    return this.api.pdfium.HEAPU8.subarray(start, start + length);
  }

  /** Lends `call` a copy of the values, and gives them back as it left them. */
  exchange<Values extends Uint8Array | Uint32Array | Float32Array>(
    values: Values,
    call: (address: number) => unknown,
  ): Values {
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    const address = this.place(bytes);
    try {
      call(address);
      bytes.set(this.bytesAt(address, bytes.length));
      return values;
    } finally {
      this.api.pdfium.wasmExports.free(address);
    }
  }

  /** For a function that gives the length that it needs when it is handed no buffer. */
  fetch(call: (address: number, length: number) => number): Uint8Array {
    const length = call(0, 0);
    return this.exchange(new Uint8Array(length), (address) => call(address, length));
  }

  /** Gives a way to load the document of an open file, which is read only as it is needed. */
  loaderOf(file: number): () => number {
    const { size } = fstatSync(file);
    if (size > MAX_FILE_GB * 1e9) throw new InputError(problems.pdfTooLarge(MAX_FILE_GB));
    const tail = Buffer.alloc(Math.min(size, TAIL_BYTES));
    readSync(file, tail, 0, tail.length, size - tail.length);
    // PDFium would mend a cut file in silence, and leave out what is lost.
    if (!tail.includes('%%EOF')) throw new InputError(problems.damagedPdf);
    const readBlock = (_: number, position: number, address: number, length: number): number =>
      Number(readSync(file, this.bytesAt(address, length), 0, length, position) === length);
    const access = Uint32Array.of(size, this.api.pdfium.addFunction(readBlock, 'iiiii'), 0);
    const address = this.place(new Uint8Array(access.buffer));
    return () => {
      const document = this.api.FPDF_LoadCustomDocument(address, '');
      if (document) return document;
      const isLocked = LOCKED_ERRORS.includes(this.api.FPDF_GetLastError());
      throw new InputError(isLocked ? problems.lockedPdf : problems.damagedPdf);
    };
  }

  private place(bytes: Uint8Array): number {
    const address = this.api.pdfium.wasmExports.malloc(Math.max(bytes.length, 1));
    if (!address) throw new InputError(problems.outOfMemory);
    this.bytesAt(address, bytes.length).set(bytes);
    return address;
  }
}
