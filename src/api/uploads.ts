import { mkdtempSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import type { Inbox } from '#campaign/inbox';
import { InputError } from '#core/problem';
import { removeIfPossible } from '#store/durable';
import { problems } from './messages';
import type { UploadReceipt } from './protocol';

export const MAX_FILE_GB = 2;

const byteCount = z.coerce.number().int().min(0);
const pieceSchema = z.object({
  id: z.uuid(),
  name: z.string().min(1).max(1024),
  sizeBytes: byteCount,
  offsetBytes: byteCount,
});

/** Receives dropped and chosen files piece by piece, so that none is ever whole in memory. */
export class Uploads {
  private folder?: string;
  private readonly receivedBytes = new Map<string, number>();

  constructor(private readonly inbox: Inbox) {}

  async receive(query: URLSearchParams, bytes: Uint8Array): Promise<UploadReceipt> {
    const piece = pieceSchema.safeParse(Object.fromEntries(query)).data;
    if (!piece) throw new InputError(problems.malformed);
    const { id, name, sizeBytes, offsetBytes } = piece;
    const place = { file: name };
    if (sizeBytes > MAX_FILE_GB * 1e9)
      throw new InputError(problems.fileTooLarge(MAX_FILE_GB), place);
    const endBytes = offsetBytes + bytes.length;
    const isNext = offsetBytes === (this.receivedBytes.get(id) ?? 0);
    if (!isNext || endBytes > sizeBytes) throw new InputError(problems.malformed, place);
    this.receivedBytes.set(id, endBytes);
    try {
      this.folder ??= mkdtempSync(join(tmpdir(), 'sootline-inbox-'));
      const path = join(this.folder, id);
      await appendFile(path, bytes);
      return { token: endBytes === sizeBytes ? this.inbox.add(path, name) : null };
    } catch (error) {
      if (this.folder) removeIfPossible(join(this.folder, id));
      this.receivedBytes.delete(id);
      throw new InputError(problems.cannotReceive((error as Error).message), place);
    }
  }

  discardAll(): void {
    if (this.folder) removeIfPossible(this.folder);
  }
}
