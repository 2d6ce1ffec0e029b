import { FileResult } from '#campaign/command';
import type { CommandInput, CommandName, CommandResult } from '#commands/index';
import type { Problem } from '#core/problem';

/** What a script gets from a command that gives a file. */
export type ScriptFile = {
  bytes: Uint8Array;
  mediaType: string;
  fileName: string | null;
  /** Only where the file lacks something, or holds it in doubt. */
  warnings?: Problem[];
};

export type Signatures = {
  [Name in CommandName]: {
    input: CommandInput<Name>;
    result: CommandResult<Name> extends FileResult ? ScriptFile : CommandResult<Name>;
  };
};

/** What a route would answer, as a copy that a script may change. Bytes stay bytes. */
export function forScript(result: unknown): unknown {
  if (result instanceof FileResult) {
    const { content, mediaType, fileName = null, warnings } = result;
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    return {
      bytes,
      mediaType,
      fileName,
      ...(warnings.length > 0 && { warnings: [...warnings] }),
    } satisfies ScriptFile;
  }
  if (typeof result === 'number' && !Number.isFinite(result)) return null;
  if (typeof result !== 'object' || result === null || result instanceof Uint8Array) return result;
  if (Array.isArray(result)) return Array.from(result, (item) => forScript(item) ?? null);
  return Object.fromEntries(
    Object.entries(result)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, forScript(value)]),
  );
}
