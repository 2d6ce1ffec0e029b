/** What every kernel exports. Growing its memory empties all views of it. */
export type KernelExports = Readonly<{ memory: WebAssembly.Memory }>;

/** WebAssembly built from a folder of kernels/. It is compiled when first needed. */
export class Kernel<Exports extends KernelExports> {
  private module?: WebAssembly.Module;
  private own?: Exports;

  constructor(private readonly base64: string) {}

  /** An instance with a memory of its own. */
  start(): Exports {
    this.module ??= new WebAssembly.Module(this.bytes());
    return new WebAssembly.Instance(this.module).exports as unknown as Exports;
  }

  /** This thread's one instance, for work that ends before other work begins. */
  shared(): Exports {
    return (this.own ??= this.start());
  }

  /** A page awaits this before `shared`: older browsers will not start a kernel at once. */
  async prepare(): Promise<void> {
    const { instance } = await WebAssembly.instantiate(this.bytes());
    this.own ??= instance.exports as unknown as Exports;
  }

  private bytes(): Uint8Array<ArrayBuffer> {
    const binary = atob(this.base64);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  }
}
