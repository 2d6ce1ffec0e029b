/** What every kernel exports. Growing its memory empties all views of it. */
export type KernelExports = Readonly<{ memory: WebAssembly.Memory }>;

/** WebAssembly built from a folder of kernels/. It is compiled when first needed. */
export class Kernel<Exports extends KernelExports> {
  private module?: WebAssembly.Module;

  constructor(private readonly base64: string) {}

  /** An instance with a memory of its own. */
  start(): Exports {
    this.module ??= new WebAssembly.Module(this.bytes());
    return new WebAssembly.Instance(this.module).exports as unknown as Exports;
  }

  /** The same for a page, which older browsers do not let compile or start a kernel at once. */
  async startLater(): Promise<Exports> {
    const { instance } = await WebAssembly.instantiate(this.bytes());
    return instance.exports as unknown as Exports;
  }

  private bytes(): Uint8Array<ArrayBuffer> {
    const binary = atob(this.base64);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  }
}
