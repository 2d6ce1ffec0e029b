import { untrack } from 'svelte';

type Choice = { accept?: string; multiple?: boolean; folder?: boolean };

let waiting = $state.raw<File[]>([]);

/** Hands files to the import dialog. */
export function importFiles(files: File[]): void {
  waiting = [...waiting, ...files];
}

/** For the import dialog alone. Call it while the component initialises. */
export function onImport(receive: (files: File[]) => unknown): void {
  $effect(() => {
    const files = waiting;
    if (files.length === 0) return;
    waiting = [];
    untrack(() => receive(files));
  });
}

/** Gives no files if the user cancels. */
export function chooseFiles({ accept = '', multiple = true, folder }: Choice = {}): Promise<
  File[]
> {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', accept, multiple, webkitdirectory: folder });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export async function chooseAndImport(): Promise<void> {
  importFiles(await chooseFiles());
}
