import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { attemptAsync, InputError, type Problem } from '#core/problem';
import { problems as tableProblems } from '#formats/table/kinds/messages';
import { problems as fileProblems } from '#formats/text/messages';
import type { ReadChoices } from '#formats/text/options';
import type { Campaign } from '#store/campaign';
import { hashFile, isOriginalSound, originals } from '#store/originals';
import type { Context } from '../command';
import type { InboxFile } from '../inbox';
import { HEAD_BYTES, type Importer, type ImportPlan } from './importer';
import { importersOf } from './importers';

/** A file with its plan, or the reason that it was refused, or neither if it is already in. */
export type Planned = Readonly<{
  file: InboxFile;
  hash?: string;
  plan?: ImportPlan;
  refusal?: Problem;
  /** The campaign has this file, and its copy is missing or altered. */
  mends?: boolean;
}>;

export async function planFiles(
  tokens: string[],
  choices: ReadChoices,
  context: Context,
): Promise<Planned[]> {
  const planned: Planned[] = [];
  const seen = new Set<string>();
  for (const token of tokens) {
    const file = context.inbox.get(token);
    context.report({ fraction: planned.length / tokens.length });
    const { value, problem } = await attemptAsync(() => planFile(file, choices, seen, context));
    // A cassette's dump is an original too, though no importer takes it.
    if (!value?.plan && (await mendsAnOriginal(context.campaign, file)))
      planned.push({ file, mends: true });
    else planned.push(value ?? { file, refusal: { place: { file: file.name }, ...problem } });
  }
  return planned;
}

async function planFile(
  file: InboxFile,
  choices: ReadChoices,
  seen: Set<string>,
  context: Context,
): Promise<Planned> {
  const head: Buffer[] = [];
  await eachChunk(file, HEAD_BYTES - 1, (chunk) => head.push(chunk));
  const importer = await importerOf(file, Buffer.concat(head), context.campaign);
  if (!importer) throw new InputError(tableProblems.unknownFormat);
  // Planned first, so that a file beyond its format's limit is refused before it is read through.
  const plan = await importer.plan(file, context, choices);
  const hasher = createHash('sha256');
  await eachChunk(file, Infinity, (chunk) => hasher.update(chunk));
  const hash = hasher.digest('hex');
  const { campaign } = context;
  const isHeld = campaign.find(originals, hash) && !plan.addsTo?.(campaign, hash);
  if (isHeld || seen.has(hash)) return { file };
  seen.add(hash);
  return { file, hash, plan };
}

async function importerOf(
  file: InboxFile,
  head: Uint8Array,
  campaign: Campaign,
): Promise<Importer | undefined> {
  const importers = importersOf(campaign);
  for (const importer of importers) if (await importer.claims?.(file, head)) return importer;
  return importers.find(({ recognises }) => recognises(head));
}

async function mendsAnOriginal(
  campaign: Campaign,
  { path, sizeBytes }: InboxFile,
): Promise<boolean> {
  if (!campaign.derived(sizesOfOriginals).has(sizeBytes)) return false;
  const hash = await hashFile(path).catch(() => '');
  return campaign.has(originals, hash) && !(await isOriginalSound(campaign, hash));
}

function sizesOfOriginals(campaign: Campaign): Set<number> {
  return new Set(campaign.all(originals).map(({ sizeBytes }) => sizeBytes));
}

async function eachChunk(
  file: InboxFile,
  end: number,
  take: (chunk: Buffer) => unknown,
): Promise<void> {
  try {
    for await (const chunk of createReadStream(file.path, { end })) take(chunk);
  } catch (error) {
    throw new InputError(fileProblems.unreadable((error as NodeJS.ErrnoException).code ?? '?'));
  }
}
