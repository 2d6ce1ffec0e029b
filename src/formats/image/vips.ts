import type Vips from 'wasm-vips';

export type Library = Awaited<ReturnType<typeof Vips>>;
export type Image = InstanceType<Library['Image']>;
export type Own = (image: Image) => Image;

let loading: Promise<Library> | undefined;

async function load(): Promise<Library> {
  const { default: start } = await import('wasm-vips');
  const vips = await start({
    dynamicLibraries: [],
    // Setting this silences warnings, which only repeat what the error says.
    preRun: ({ ENV }) => void (ENV.VIPS_WARNING = '0'),
  });
  // A cached operation would hold its file open.
  vips.Cache.max(0);
  // Decoders read in order, so more threads only wait on each other.
  vips.concurrency(1);
  vips.operationBlock('VipsForeignLoad', true);
  for (const format of ['Png', 'Jpeg', 'Tiff']) {
    vips.operationBlock(`VipsForeignLoad${format}`, false);
  }
  return vips;
}

/** Images live outside the garbage collector: each one passed to `own` is freed afterwards. */
export async function withVips<Result>(work: (vips: Library, own: Own) => Result): Promise<Result> {
  const vips = await (loading ??= load());
  const owned: Image[] = [];
  try {
    return work(vips, (image) => {
      owned.push(image);
      return image;
    });
  } finally {
    for (const image of owned.reverse()) image.delete();
  }
}

/** The cause that a libvips error gives; null for any other error. */
export function vipsReason(error: unknown): string | null {
  const message = (error as { message?: unknown } | null)?.message;
  if (!Array.isArray(message)) return null;
  const lines = String(message[1] ?? message[0]).split('\n');
  const reason = lines.find((line, index) => index > 0 && line.trim() !== '') ?? lines[0];
  return reason.replace(/^\S+: /, '').trim();
}

/**
 * Hands over an 8-bit image in strips from the top; their buffer is reused. It is one pass, as a
 * decoder cannot go back for the rest of a TIFF strip that an earlier crop ended in.
 */
export function eachStrip(
  vips: Library,
  image: Image,
  stripRows: number,
  take: (pixels: Uint8Array, topPx: number) => void,
): void {
  const strip = new Uint8Array(stripRows * image.width * image.bands);
  let [filled, topPx] = [0, 0];
  streamPixels(vips, image, (bytes) => {
    for (let from = 0; from < bytes.length;) {
      const part = bytes.subarray(from, from + strip.length - filled);
      strip.set(part, filled);
      [from, filled] = [from + part.length, filled + part.length];
      if (filled < strip.length) break;
      take(strip, topPx);
      [filled, topPx] = [0, topPx + stripRows];
    }
  });
  if (filled > 0) take(strip.subarray(0, filled), topPx);
}

type Sink = { write?(bytes: Uint8Array): void; failure?: unknown };

function streamPixels(vips: Library, image: Image, write: (bytes: Uint8Array) => void): void {
  const sink: Sink = { write };
  const target = targetOf(vips, sink);
  try {
    image.rawsaveTarget(target);
  } catch (error) {
    throw sink.failure ?? error;
  } finally {
    target.delete();
    // wasm-vips keeps a callback for good, and with it every scan that it could reach.
    sink.write = sink.failure = undefined;
  }
}

function targetOf(vips: Library, sink: Sink): InstanceType<Library['TargetCustom']> {
  const target = new vips.TargetCustom();
  target.onWrite = (bytes) => {
    try {
      sink.write?.(bytes);
      return bytes.length;
    } catch (error) {
      // An error cannot pass through libvips, so it waits here.
      sink.failure ??= error;
      return -1;
    }
  };
  return target;
}
