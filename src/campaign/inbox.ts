import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { InputError, problem } from '#core/problem';

/** `name` is what the user knows the file by, and goes into messages. */
export type InboxFile = Readonly<{ name: string; path: string; sizeBytes: number }>;

/**
 * Files that the user has handed over. Commands take tokens, never paths, so the page can read
 * nothing that was not chosen or dropped.
 */
export class Inbox {
  private readonly files = new Map<string, InboxFile>();

  add(path: string, name = path): string {
    const status = statSync(path, { throwIfNoEntry: false });
    if (!status?.isFile()) {
      throw new InputError(
        problem(
          'no-such-file',
          'There is no such file. Check its name and folder.',
          'No existe ese archivo. Revise su nombre y su carpeta.',
        ),
        { file: name },
      );
    }
    const token = randomUUID();
    this.files.set(token, { name, path, sizeBytes: status.size });
    return token;
  }

  get(token: string): InboxFile {
    const file = this.files.get(token);
    if (file) return file;
    throw new InputError(
      problem(
        'file-expired',
        'That file is no longer at hand. Choose it again.',
        'Ese archivo ya no está disponible. Elíjalo de nuevo.',
      ),
    );
  }
}
