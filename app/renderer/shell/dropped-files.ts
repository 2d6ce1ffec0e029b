import { InputError } from '#core/problem';
import { shell } from '../messages/shell';

const MOST_FILES = 20_000;
const SYSTEM_FILE = /^(\.|thumbs\.db$|desktop\.ini$)/i;

/** Every file that was dropped, folders opened to any depth. Call it within the drop event. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const dropped = [...items].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  const files: File[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await gather(entry, files);
    else if (file) files.push(file);
  }
  return files;
}

async function gather(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (files.length >= MOST_FILES) {
    throw new InputError({ code: 'too-many-files', text: shell.tooManyFiles(MOST_FILES) });
  }
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    // Its folder tells it from others of the same name, and which scan a sheet's file is for.
    files.push(new File([file], entry.fullPath.slice(1)));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A reader gives a folder in batches, and then an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    for (const inner of batch) if (!SYSTEM_FILE.test(inner.name)) await gather(inner, files);
  }
}
